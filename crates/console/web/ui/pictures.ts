import { useEffect, useMemo } from "preact/hooks";

/** An address under which a picture can be shown, for as long as the component lives. */
export function usePictureAddress(picture: { mediaType: string; data: Uint8Array }): string {
  const address = useMemo(() => {
    // The type is ours to choose: whoever called their picture a page must not get one on this origin.
    const type = picture.mediaType === "image/png" ? "image/png" : "image/jpeg";
    return URL.createObjectURL(new Blob([picture.data.slice()], { type }));
  }, [picture]);
  useEffect(() => () => URL.revokeObjectURL(address), [address]);
  return address;
}
