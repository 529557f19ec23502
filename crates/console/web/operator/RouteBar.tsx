import { distanceM } from "../control/geometry";
import { barredLegs, discard, draft, go, legs, mayPlan, rocksInTheWay, undo } from "../control/route";
import { Button } from "../ui/Button";
import { count } from "../ui/words";

/** A draft or an offered route, with what lies in its way. Warnings stand above it, so that its buttons stay put. */
export function RouteBar() {
  const lengthM = legs.value.reduce((sum, { from, to }) => sum + distanceM(from, to), 0);
  const rocks = rocksInTheWay.value.length;
  const warnings = [describeBarriers(), rocks > 0 && `${count(rocks, "rock")} in the way.`].filter(Boolean);
  return (
    <div class="hint route" role="group" aria-label="Route">
      {warnings.length > 0 && <b class="trouble">{warnings.join(" ")}</b>}
      <span>
        {!draft.value && "Offered route · "}
        {count(legs.value.length, "waypoint")} · {Math.round(lengthM)} m
      </span>
      {draft.value && (
        <>
          <Button icon="undo" label="Undo" shortcut="Z" repeats onClick={undo} />
          <Button icon="close" label="Discard the route" shortcut="Delete" onClick={discard} />
        </>
      )}
      <Button kind="primary" shortcut="G" moves disabled={!mayPlan.value} onClick={go}>
        {draft.value ? "Go" : "Approve"}
      </Button>
    </div>
  );
}

function describeBarriers(): string {
  const [first, ...others] = barredLegs.value;
  if (!first) return "";
  const { keepsIn, polygon } = first.outline;
  const zone = polygon.name ? `the keep-out zone “${polygon.name}”` : "a keep-out zone";
  const more = others.length > 0 ? ` ${count(others.length, "more leg")} cannot be driven either.` : "";
  return `The way to waypoint ${first.number} ${keepsIn ? "leaves the site" : `enters ${zone}`}.${more}`;
}
