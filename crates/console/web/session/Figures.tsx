import { rovers } from "../link/store";
import { Message } from "../present/Message";
import { type Figure, Shape, ShowingKind } from "../protocol";
import { safeColour } from "../ui/RoverMark";

/** On a square of side 100. */
const SHAPES: Record<Shape, string> = {
  [Shape.UNSPECIFIED]: "",
  [Shape.SQUARE]: "M0 0H100V100H0z",
  [Shape.CIRCLE]: "M0 50a50 50 0 1 0 100 0a50 50 0 1 0-100 0z",
  [Shape.TRIANGLE]: "M50 0 100 100H0z",
  [Shape.DIAMOND]: "M50 0 100 50 50 100 0 50z",
  [Shape.CROSS]: "M46 0h8V46H100v8H54V100H46V54H0V46H46z",
};

/** Figures on a stimulus stage. Each is one em high. */
export function Figures({ figures }: { figures: readonly Figure[] }) {
  return (
    <>
      {figures.map(({ x, y, size, colour, kind }, index) => (
        <div
          key={index}
          class="figure"
          style={{
            left: `${100 * x}%`,
            top: `${100 * y}%`,
            fontSize: `calc(${size} * var(--side))`,
            color: safeColour(colour),
          }}
        >
          {kind.case === "text" && kind.value}
          {kind.case === "shape" && (
            <svg viewBox="0 0 100 100">
              <path d={SHAPES[kind.value]} />
            </svg>
          )}
          {kind.case === "taskIcon" && (
            <Message
              showing={{ taskKind: kind.value, taskName: "", landmark: 0, kind: ShowingKind.FIRST }}
              rover={rovers.peek().find((rover) => rover.colour === colour) ?? { colour, name: "Rover", number: 0 }}
            />
          )}
        </div>
      ))}
    </>
  );
}
