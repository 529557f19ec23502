import { computed, signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { mayDirect, places, rovers, welcome } from "../link/store";
import { Button } from "../ui/Button";
import { Select } from "../ui/Select";
import { addJob, outcome } from "./adding";
import { timeZone } from "./times";

const MAX_SUGGESTED = 50;

/** With an id of its own, a job that is sent again is added once, and a like job that is entered anew is another. */
const blank = (): Record<string, string> => ({
  id: `console-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`,
});

/** By the titles of a job list's columns. What was typed waits while the operator answers a message. */
const cells = signal(blank());
export const formIsOpen = signal(false);

const cell = (title: string) => cells.value[title] ?? "";
const setCell = (title: string, text: string) => (cells.value = { ...cells.value, [title]: text });

/** As text, which stays the same while the rovers move. */
const fleet = computed(() => JSON.stringify(rovers.value.map(({ id, name }) => [id, name])));

async function submit(): Promise<void> {
  const row = Object.entries(cells.value).map(([title, text]): [string, string] => [title, text.trim()]);
  if (!(await addJob(row))) return;
  cells.value = blank();
  formIsOpen.value = false;
}

export function JobForm() {
  const names = new Map(JSON.parse(fleet.value) as [string, string][]);
  const typedPlace = cell("place").toLowerCase();
  const suggested = places.value.filter(({ name }) => name.toLowerCase().includes(typedPlace)).slice(0, MAX_SUGGESTED);
  return (
    <form
      class="job-form scrolls"
      aria-label="A new job"
      onSubmit={(event) => {
        event.preventDefault();
        void submit();
      }}
    >
      <Field title="name" label="Name" required wide />
      <Field title="place" label="Place" list="places" required={!cell("question")} />
      <datalist id="places">
        {suggested.map(({ name }) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <Labelled label="What to do there">
        <Select
          label="What to do there"
          value={cell("kind")}
          options={["", ...(welcome.value?.kinds ?? [])]}
          describe={(kind) => kind || "Only drive there"}
          onChange={(kind) => setCell("kind", kind)}
        />
      </Labelled>
      <Labelled label="Rover">
        <Select
          label="Rover"
          value={cell("rover")}
          options={["", ...names.keys()]}
          describe={(id) => names.get(id) ?? "Any free one"}
          onChange={(id) => setCell("rover", id)}
        />
      </Labelled>
      <Field title="needs" label="Skills that it needs" />
      <Field title="start" label={`Start (${timeZone.value})`} type="datetime-local" />
      <Field title="due" label={`Due (${timeZone.value})`} type="datetime-local" />
      <Field title="every" label="Repeat every" placeholder="such as 2h" />
      <Field title="question" label="Question for the operator" wide />
      <Field title="options" label="Its answers" placeholder="such as Yes | No" />
      <Field title="priority" label="Priority" type="number" placeholder="higher goes first" />
      <div class="step-buttons">
        <button class="button primary" disabled={!mayDirect.value || outcome.value?.busy}>
          Add the job
        </button>
        <Button onClick={() => (formIsOpen.value = false)}>Back to the list</Button>
      </div>
    </form>
  );
}

function Labelled({ label, wide, children }: { label: string; wide?: boolean; children: ComponentChildren }) {
  return (
    <label class={wide ? "field wide" : "field"}>
      <small>{label}</small>
      {children}
    </label>
  );
}

interface FieldProps {
  title: string;
  label: string;
  type?: "datetime-local" | "number";
  list?: string;
  placeholder?: string;
  required?: boolean;
  wide?: boolean;
}

function Field({ title, label, wide, ...attributes }: FieldProps) {
  return (
    <Labelled label={label} wide={wide}>
      <input
        {...attributes}
        step={attributes.type === "number" ? "any" : undefined}
        autocomplete="off"
        value={cell(title)}
        onInput={(event) => setCell(title, event.currentTarget.value)}
      />
    </Labelled>
  );
}
