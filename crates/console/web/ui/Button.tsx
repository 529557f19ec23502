import type { ComponentChildren } from "preact";
import { Icon, type IconName } from "./Icon";

interface Props {
  icon?: IconName;
  /** The name of a button that has only an icon. */
  label?: string;
  shortcut?: string;
  kind?: "primary" | "danger" | "quiet";
  pressed?: boolean;
  disabled?: boolean;
  /** Each click counts, even the second of a double click. */
  repeats?: boolean;
  /** It sets the selected rover moving, so a stop during the press voids it. */
  moves?: boolean;
  onClick: () => unknown;
  children?: ComponentChildren;
}

export function Button({ icon, label, shortcut, kind, pressed, disabled, repeats, moves, onClick, children }: Props) {
  return (
    <button
      type="button"
      class={`button ${kind ?? ""} ${children ? "" : "square"}`}
      aria-label={label}
      aria-pressed={pressed}
      aria-keyshortcuts={shortcut?.replace("Esc", "Escape")}
      title={label && shortcut ? `${label} (${shortcut})` : label}
      disabled={disabled}
      data-repeats={repeats ? "" : undefined}
      data-moves={moves ? "" : undefined}
      onClick={() => void onClick()}
    >
      {icon && <Icon name={icon} />}
      {children}
      {children && shortcut && <kbd aria-hidden="true">{shortcut}</kbd>}
    </button>
  );
}
