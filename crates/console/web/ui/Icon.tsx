/** Strokes on a grid of 24. */
const PATHS = {
  send: "M12 11v10M8.5 21h7M12 9.5v.01M8.5 6a5 5 0 0 0 0 7M15.5 6a5 5 0 0 1 0 7M5.5 3.2a9 9 0 0 0 0 12.6M18.5 3.2a9 9 0 0 1 0 12.6",
  landmark: "M6 21V3M6 4h13l-3.5 4.5L19 13H6",
  recharge: "M13.5 2.5 5 13.5h6l-1 8 9-11.5h-6.5z",
  task: "M9 5H5.5v16h13V5H15M9 3h6v4H9zM9 12h6M9 16h6",
  place:
    "M12 21.5c-4.5-4.5-7-8-7-11.5a7 7 0 0 1 14 0c0 3.5-2.5 7-7 11.5M12 7.8a2.2 2.2 0 1 0 0 4.4 2.2 2.2 0 0 0 0-4.4",
  question: "M3 3.5h18v14H10l-4.5 4v-4H3zM9.8 8.6a2.2 2.2 0 1 1 3.3 1.9c-.7.4-1.1.8-1.1 1.5M12 14.6v.01",
  search: "M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M15.5 15.5 21 21",
  upload: "M12 16V4M7 9l5-5 5 5M4 15v5h16v-5",
  lander: "M8 13V8l2.5-4h3L16 8v5zM6.5 13h11M8 13l-3.5 7M16 13l3.5 7M3 20h3M18 20h3M12 13v3",
  stop: "M8.3 3h7.4L21 8.3v7.4L15.7 21H8.3L3 15.7V8.3zM8.5 12h7",
  warning: "M12 3.5 2.5 20h19zM12 10v4.5M12 17.2v.01",
  pause: "M8.5 5v14M15.5 5v14",
  play: "M7 4.5v15L19 12z",
  slower: "M7 3h10M7 21h10M8 3c0 6 8 12 8 18M16 3c0 6-8 12-8 18",
  next: "M5 5v14l10-7zM19 5v14",
  undo: "M8 5 4 9l4 4M4 9h10a5.5 5.5 0 0 1 0 11h-4",
  close: "M6 6l12 12M18 6 6 18",
  check: "M5 12.5 10 17.5 19 7",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  follow: "M12 2v4M12 18v4M2 12h4M18 12h4M12 12v.01M12 5a7 7 0 1 0 0 14 7 7 0 0 0 0-14",
  orbit: "M16 8.5c3.5.7 6 2.2 6 4 0 2.5-4.5 4.5-10 4.5S2 15 2 12.5C2 10.3 5.5 8.4 11 8M8.5 5l3 3-3 3",
  window: "M13 4h7v7M20 4l-9 9M18 15v5H4V6h5",
  help: "M9 9a3 3 0 1 1 4.5 2.6c-1 .6-1.5 1.2-1.5 2.4M12 18v.01",
  wave: "M2 14h4l2.5 5L13 4c2.5 0 1.5 10 6 10h3",
  bell: "M4.5 17.5h15c-1.5-1.5-2-3-2-7.5a5.5 5.5 0 0 0-11 0c0 4.5-.5 6-2 7.5M10 20.5h4",
  up: "M6 15l6-6 6 6",
  down: "M6 9l6 6 6-6",
  left: "M15 6l-6 6 6 6",
  right: "M9 6l6 6-6 6",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
