import type { ComponentChildren } from "preact";

interface Props {
  title: string;
  class?: string;
  /** Shown at the right of the title. */
  aside?: ComponentChildren;
  children: ComponentChildren;
}

export function Card({ title, class: name = "", aside, children }: Props) {
  return (
    <section class={`card ${name}`} aria-label={title}>
      <header>
        <h2>{title}</h2>
        {aside}
      </header>
      {children}
    </section>
  );
}

/** What stands in a card that has nothing to show yet. */
export const Empty = ({ children }: { children: ComponentChildren }) => <p class="empty">{children}</p>;
