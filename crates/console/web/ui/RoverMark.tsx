import type { RoverState } from "../protocol";

const GREY = "#8b939e";

type Identity = Partial<Pick<RoverState, "colour" | "number">> | undefined;

/** A colour from outside, if it is one. */
export const safeColour = (colour = "") => (/^#[0-9a-f]{6}$/i.test(colour) ? colour : GREY);

/** Black or white, whichever is easier to read on a colour. */
export function inkOn(colour: string): string {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((at) => (parseInt(colour.slice(at, at + 2), 16) / 255) ** 2.2);
  // WCAG's relative luminance, and the value at which both inks have the same contrast.
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.18 ? "#0d0f12" : "#ffffff";
}

/** The style that gives an element a rover's colours. */
export function tint(rover: Identity): Record<string, string> {
  const colour = safeColour(rover?.colour);
  return { "--rover": colour, "--rover-ink": inkOn(colour) };
}

/** A rover from the side, in its colour and with its number, so that colour never stands alone. */
export function RoverMark({ rover }: { rover: Identity }) {
  const label = rover ? String(rover.number || "") : "?";
  return (
    <svg class="rover-mark" viewBox="0 0 40 34" style={tint(rover)} aria-hidden="true">
      <path d="M32 9V4" stroke-width="2" />
      <rect x="28.5" y="0.5" width="9" height="4.5" rx="1.5" />
      <rect x="2" y="7" width="36" height="18.5" rx="4" />
      {[7.5, 20, 32.5].map((x) => (
        <circle key={x} cx={x} cy="29.7" r="3.7" />
      ))}
      <text x="20" y="22" font-size={label.length > 2 ? 13 : 16}>
        {label}
      </text>
    </svg>
  );
}
