// What a person asks of their team. Each gives whether it was confirmed, and tells them if not.
import { attempt, notify } from "../control/notice";
import { gateway } from "../link/gateway";
import { me } from "../link/store";
import type { RoverState } from "../protocol";
import { whoIsAt } from "./people";

export interface SignInForm {
  name: string;
  lead: boolean;
  skills: string[];
  areas: string[];
}

export const signIn = (value: SignInForm) =>
  attempt("Signing in", gateway.setPresence({ change: { case: "signIn", value } }));

export const signOut = (personId = me.value?.personId) =>
  attempt("Signing out", gateway.setPresence({ personId, change: { case: "signOut", value: true } }));

export const setBreak = (value: boolean) =>
  attempt(
    value ? "The break" : "The end of the break",
    gateway.setPresence({ personId: me.value?.personId, change: { case: "onBreak", value } }),
  );

/** Hands all of this station's tasks and rovers to another, or with none to the pool. */
export async function handOverWork(toStation: string, note: string): Promise<boolean> {
  const call = gateway.actInTeam({ action: { case: "passOn", value: { toStation, note } } });
  const confirmed = await attempt("The handover", call);
  if (confirmed) notify(`Your work is on its way to ${toStation ? whoIsAt(toStation) : "the pool"}.`);
  return confirmed;
}

export const askForRover = ({ id, name }: RoverState) =>
  attempt(`Asking for ${name}`, gateway.actInTeam({ action: { case: "askForRover", value: id } }));

export const takeRover = ({ id, name }: RoverState) =>
  attempt(`Taking ${name}`, gateway.actInTeam({ action: { case: "takeRover", value: id } }));

export const giveRover = ({ id, name }: RoverState, toStation: string) =>
  attempt(`Giving up ${name}`, gateway.actInTeam({ action: { case: "giveRover", value: { roverId: id, toStation } } }));
