// One press does one thing.

/**
 * Ignores the second click of a double click, and the repeats of a held Enter, on every button that is not marked
 * `data-repeats`. By then the button may be another one: the first click can put a new button under the pointer.
 */
export function countPressesOnce(): void {
  const ignore = (event: Event) => {
    if (!(event.target instanceof Element) || !event.target.closest("button:not([data-repeats])")) return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener("click", (event) => event.detail > 1 && ignore(event), { capture: true });
  addEventListener("keydown", (event) => event.repeat && event.key === "Enter" && ignore(event), { capture: true });
}
