// A person's own shift: signing in, breaks, handing over and leaving.
import { signal, useSignal } from "@preact/signals";
import { isOperator, isSimulatedOperator, me, mayIntervene, nowS, station } from "../link/store";
import { openWindow } from "../operator/PopOut";
import { Button } from "../ui/Button";
import { Select } from "../ui/Select";
import { count, span } from "../ui/words";
import { handOverWork, setBreak, signOut } from "./actions";
import { colleagues, isDispatching, whoIsAt } from "./people";
import { SignIn } from "./SignIn";

/** The dispatcher refuses longer notes. */
const MAX_NOTE = 1000;
const POOL = "";

/** The id of the person who has opened the panel, so that it is closed for the next. */
const openFor = signal<string>();
const close = () => (openFor.value = undefined);

/** For the header of the main view. */
export function ShiftButtons() {
  if (!me.value) return null;
  const { name, personId } = me.value;
  const isOpen = openFor.value === personId;
  return (
    <>
      {name && (
        <Button pressed={isOpen} onClick={() => (openFor.value = isOpen ? undefined : personId)}>
          <span class="person" title="Break, handover and signing out">
            {name}
          </span>
        </Button>
      )}
      <Button kind="quiet" icon="window" onClick={() => openWindow("/team", "width=1100,height=720")}>
        Team
      </Button>
    </>
  );
}

/** It lies over the view and blocks nothing, so that rovers can be watched and stopped meanwhile. */
export function ShiftPanel() {
  if (!me.value || !isOperator.value) return null;
  const { personId, onBreak, sinceS } = me.value;
  if (personId === "") return isSimulatedOperator.value ? null : <SignIn />;
  if (openFor.value === personId) return <Handover personId={personId} onBreak={onBreak} />;
  if (!onBreak) return null;
  return (
    <section class="team-panel centred" aria-label="Break">
      <h2>On a break for {span(nowS.value - sinceS)}</h2>
      <p>New requests go to your colleagues. The tasks that you have taken up stay yours.</p>
      <Button kind="primary" disabled={!mayIntervene.value} onClick={() => setBreak(false)}>
        End the break
      </Button>
    </section>
  );
}

function Handover({ personId, onBreak }: { personId: string; onBreak: boolean }) {
  const [to, note, waiting] = [useSignal(POOL), useSignal(""), useSignal(false)];
  const enabled = mayIntervene.value && !waiting.value;
  const act = (action: () => Promise<boolean>) => async () => {
    waiting.value = true;
    if (await action()) close();
    waiting.value = false;
  };
  const handOver = () => handOverWork(to.value, note.value);
  const stations = colleagues.value.map((colleague) => colleague.station);
  // A colleague who has gone stays chosen, so that the work never goes elsewhere unasked.
  const isGone = to.value !== POOL && !stations.includes(to.value);
  const mayHandOver = enabled && isDispatching.value && !isGone;
  const tasks = station.value?.tasks.length;
  return (
    <section class="team-panel" aria-label="Your shift">
      <header>
        <h2>Your shift</h2>
        <Button kind="quiet" icon="close" label="Close" onClick={close} />
      </header>
      <p>{tasks === undefined ? "Your tasks are unknown." : `You have ${count(tasks, "open task")}.`}</p>
      <div class="field">
        Hand over to
        <Select
          label="Hand over to"
          value={to.value}
          options={[POOL, ...stations, ...(isGone ? [to.value] : [])]}
          describe={(option) => (option === POOL ? "The pool" : whoIsAt(option))}
          onChange={(option) => (to.value = option)}
        />
      </div>
      <label class="field">
        Note
        <textarea
          rows={3}
          disabled={tasks === 0}
          placeholder={tasks === 0 ? "A note goes with tasks, and you have none." : ""}
          maxLength={MAX_NOTE}
          value={note.value}
          onInput={(event) => (note.value = event.currentTarget.value)}
        />
      </label>
      {isGone && <p class="remark">{whoIsAt(to.value)} is no longer available.</p>}
      {!isDispatching.value && <p class="remark">No dispatcher is in charge, so work cannot be handed over.</p>}
      <div class="team-buttons">
        <Button disabled={!mayHandOver} onClick={act(handOver)}>
          Hand over
        </Button>
        <Button
          kind="primary"
          disabled={!mayHandOver}
          onClick={act(async () => (await handOver()) && signOut(personId))}
        >
          Hand over and sign out
        </Button>
      </div>
      <hr />
      <div class="team-buttons">
        <Button disabled={!enabled} onClick={act(() => setBreak(!onBreak))}>
          {onBreak ? "End the break" : "Take a break"}
        </Button>
        <Button disabled={!enabled} onClick={act(() => signOut(personId))}>
          Sign out
        </Button>
      </div>
      <small>Signing out alone puts your open work back in the pool, with no note.</small>
    </section>
  );
}
