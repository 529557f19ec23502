import { crew, mayIntervene, welcome } from "../link/store";
import { signIn } from "./actions";

/** The gateway refuses longer names. */
const MAX_NAME = 64;

export function SignIn() {
  const submit = (event: SubmitEvent & { currentTarget: HTMLFormElement }) => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const texts = (key: string) => form.getAll(key).filter((value) => typeof value === "string");
    const [name = ""] = texts("name");
    void signIn({ name, lead: form.has("lead"), skills: texts("skills"), areas: texts("areas") });
  };
  return (
    <form class="team-panel centred" aria-label="Sign in" onSubmit={submit}>
      <h2>Sign in at station {welcome.value?.station}</h2>
      <p>Your orders and answers are logged under your name. A stop works without signing in.</p>
      <label class="field">
        Name
        <input name="name" maxLength={MAX_NAME} pattern=".*\S.*" autocomplete="off" required />
      </label>
      <Choices name="skills" legend="Your skills" options={crew.value?.skills ?? []} />
      <Choices name="areas" legend="Your areas; tick none for all" options={crew.value?.areas ?? []} />
      {crew.value?.admitsLead && (
        <label class="choice">
          <input type="checkbox" name="lead" /> I lead this shift
        </label>
      )}
      <button class="button primary" disabled={!mayIntervene.value}>
        Sign in
      </button>
    </form>
  );
}

function Choices({ name, legend, options }: { name: string; legend: string; options: readonly string[] }) {
  if (options.length === 0) return null;
  return (
    <fieldset>
      <legend>{legend}</legend>
      {options.map((option) => (
        <label key={option} class="choice">
          <input type="checkbox" name={name} value={option} /> {option}
        </label>
      ))}
    </fieldset>
  );
}
