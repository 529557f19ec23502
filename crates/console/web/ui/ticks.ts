/** The step of 1, 2 or 5 times a power of ten that cuts a range into about this many parts. */
export function tickStep(range: number, parts: number): number {
  const rough = range / parts;
  const power = 10 ** Math.floor(Math.log10(rough));
  return Number((([1, 2, 5].find((factor) => rough <= 1.5 * factor * power) ?? 10) * power).toPrecision(1));
}

/** The round values between two ends. */
export function ticks([min, max]: readonly [number, number], parts: number): number[] {
  const step = tickStep(max - min, Math.max(2, parts));
  const first = Math.ceil(min / step);
  const length = Math.floor(max / step + 1e-9) - first + 1;
  return Array.from({ length: Number.isFinite(length) ? length : 0 }, (_, index) =>
    Number(((first + index) * step).toPrecision(12)),
  );
}
