export const clamp = (value: number, min: number, max: number) => Math.min(max, Math.max(min, value));

/** The value that lies `share` of the way from one to another. */
export const mix = (from: number, to: number, share: number) => from + (to - from) * share;
