// The answers that have been entered in a step and not yet sent. They survive a reload of the window.
import { effect } from "@preact/signals";
import { remembered } from "../link/remembered";
import { session } from "../link/store";

const draft = remembered<{ stepId: string; fields: [name: string, value: string][] } | null>("answers", null);

// Answers are personal, so they go as soon as their step is over.
effect(() => {
  if (session.value && String(session.value.step?.id) !== draft.peek()?.stepId) draft.value = null;
});

export function keepDraft(stepId: bigint, form: HTMLFormElement): void {
  const fields = [...new FormData(form)].filter((field): field is [string, string] => typeof field[1] === "string");
  draft.value = { stepId: String(stepId), fields };
}

export function restoreDraft(stepId: bigint, form: HTMLFormElement): void {
  const kept = draft.peek();
  if (kept?.stepId !== String(stepId)) return;
  for (const input of form.querySelectorAll("input")) {
    const values = kept.fields.flatMap(([name, value]) => (name === input.name ? value : []));
    if (input.type === "radio" || input.type === "checkbox") input.checked = values.includes(input.value);
    else input.value = values[0] ?? "";
  }
}
