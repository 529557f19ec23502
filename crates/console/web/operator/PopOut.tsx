import { token } from "../link/gateway";
import { Button } from "../ui/Button";

/** Opens a view in a window with its own process, so that its drawing cannot delay a message here. */
export function openWindow(path: string, features = ""): void {
  const fragment = token.value ? `#token=${encodeURIComponent(token.value)}` : "";
  open(path + fragment, "_blank", `noopener,${features}`);
}

export function PopOut({ path, name }: { path: "/tasks" | "/rover" | "/scene" | "/jobs"; name: string }) {
  if (location.pathname !== "/") return null;
  const features = path === "/scene" || path === "/jobs" ? "width=1280,height=720" : "width=460,height=760";
  return (
    <Button
      kind="quiet"
      icon="window"
      label={`Open ${name} in its own window`}
      onClick={() => openWindow(path, features)}
    />
  );
}
