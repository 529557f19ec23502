import { useEffect, useRef } from "preact/hooks";
import { toConfirm } from "../control/confirm";
import { mayDirect } from "../link/store";
import { Button } from "../ui/Button";

/** It is not modal, since Stop all must stay within reach. The focus starts on the button that does nothing. */
export function Confirmation() {
  const asked = toConfirm.value;
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    box.current?.querySelector("button")?.focus();
    return () => {
      if (asked && opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    };
  }, [asked]);
  if (!asked) return null;
  const close = () => (toConfirm.value = undefined);
  const agree = () => {
    close();
    asked.action();
  };
  return (
    <div class="confirmation" role="alertdialog" aria-label={asked.question} ref={box}>
      <p>{asked.question}</p>
      <Button onClick={close}>Not now</Button>
      <Button kind="primary" disabled={!mayDirect.value} onClick={agree}>
        {asked.verb}
      </Button>
    </div>
  );
}
