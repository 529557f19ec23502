import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { useSize } from "./size";
import { ticks } from "./ticks";

export type Range = readonly [min: number, max: number];
export type Scale = (value: number) => number;

interface Axis {
  range: Range;
  title: string;
}

interface Props {
  label: string;
  x: Axis;
  y: Axis;
  /** Draws the data, given the scales from values to pixels and the size of a rem. */
  children: (x: Scale, y: Scale, rem: number) => ComponentChildren;
}

export const scale =
  ([min, max]: Range, [from, to]: Range): Scale =>
  (value) =>
    from + ((value - min) / (max - min || 1)) * (to - from);

/** The points of a polyline. */
export const points = (values: readonly number[], x: Scale, y: Scale) =>
  values.flatMap((value, index) => (isFinite(value) ? `${x(index).toFixed(1)},${y(value).toFixed(1)}` : [])).join(" ");

const printed = (tick: number) => String(tick).replace("-", "−");

/** Axes and a grid that fill their place. */
export function Plot({ label, x: xAxis, y: yAxis, children }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const { width, height, rem } = useSize(frame);
  const [left, right, top, bottom] = [3 * rem, width - 0.8 * rem, 0.5 * rem, height - 2.3 * rem];
  const [x, y] = [scale(xAxis.range, [left, right]), scale(yAxis.range, [bottom, top])];
  return (
    <div class="plot" ref={frame}>
      {bottom > top && (
        <svg role="img" aria-label={label}>
          {ticks(yAxis.range, height / (3 * rem)).map((tick) => (
            <g key={tick}>
              <path class={tick === 0 ? "grid zero" : "grid"} d={`M${left} ${y(tick)}H${right}`} />
              <text x={left - 0.4 * rem} y={y(tick) + 0.27 * rem} text-anchor="end">
                {printed(tick)}
              </text>
            </g>
          ))}
          {ticks(xAxis.range, width / (5 * rem)).map((tick) => (
            <text key={tick} x={x(tick)} y={bottom + 1.05 * rem} text-anchor="middle">
              {printed(tick)}
            </text>
          ))}
          <text x={(left + right) / 2} y={height - 0.2 * rem} text-anchor="middle">
            {xAxis.title}
          </text>
          <text transform={`translate(${0.75 * rem} ${(top + bottom) / 2}) rotate(-90)`} text-anchor="middle">
            {yAxis.title}
          </text>
          {children(x, y, rem)}
        </svg>
      )}
    </div>
  );
}
