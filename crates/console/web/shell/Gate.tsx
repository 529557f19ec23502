import { couldBeToken, token } from "../link/gateway";
import { link } from "../link/store";

const WAITING = {
  connecting: "Connecting to the station…",
  live: "Connecting to the station…",
  lost: "The station does not answer. Is mindpace running? This page keeps trying.",
  forbidden: "The station refuses this page. Open it at the address that mindpace printed.",
  "station-full": "The station has no room for another watcher. This page keeps trying, and a stop works meanwhile.",
  "browser-full": "This browser has no connection left for this view. Close another window. A stop works meanwhile.",
};

/** What stands in for a view until the gateway lets this window in. */
export function Gate() {
  if (link.value !== "needs-token") return <Sheet text={WAITING[link.value]} />;
  const submit = (event: SubmitEvent & { currentTarget: HTMLFormElement }) => {
    event.preventDefault();
    const given = new FormData(event.currentTarget).get("token");
    if (typeof given === "string" && couldBeToken(given.trim())) token.value = given.trim();
  };
  return (
    <main class="sheet">
      <form class="page narrow" onSubmit={submit}>
        <h2>This station needs a token</h2>
        <p>Whoever runs the site has one for your role: viewer, operator or experimenter.</p>
        <label class="field">
          Token
          <input name="token" type="password" autocomplete="off" pattern="\s*[!-~]+\s*" required autofocus />
        </label>
        {token.value && <p class="trouble">That token was not accepted.</p>}
        <button class="button primary">Connect</button>
      </form>
    </main>
  );
}

export const Sheet = ({ text }: { text: string }) => (
  <main class="sheet">
    <p class="empty">{text}</p>
  </main>
);
