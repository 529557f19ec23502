// Each kind of question, as native form controls, so that the browser sees to keys and to missing answers.
import type { Question, Scale } from "../protocol";

const fieldName = (index: number) => `question-${index}`;

/** One answer for each question, as StepAnswer wants them. */
export function answersIn(form: HTMLFormElement, questions: readonly Question[]): string[] {
  const data = new FormData(form);
  return questions.map((question, index) => {
    const answer = data
      .getAll(fieldName(index))
      .filter((value) => typeof value === "string")
      .join(" ");
    return question.kind.case === "numberUpTo" && answer ? String(Number(answer)) : answer.trim();
  });
}

export function Questions({ questions }: { questions: readonly Question[] }) {
  return (
    <>
      {questions.map((question, index) => (
        <fieldset key={index} class={`question ${question.kind.case ?? ""}`}>
          <legend>{question.text}</legend>
          <Answer question={question} name={fieldName(index)} />
        </fieldset>
      ))}
    </>
  );
}

function Answer({ question: { kind, text }, name }: { question: Question; name: string }) {
  switch (kind.case) {
    case "options":
      return (
        <div class="choices">
          {kind.value.options.map((option) => (
            <label key={option}>
              <input type="radio" name={name} value={option} required />
              {option}
            </label>
          ))}
        </div>
      );
    case "scale":
      return <ScaleAnswer scale={kind.value} name={name} />;
    case "numberUpTo":
      return <input type="number" name={name} aria-label={text} min={0} max={kind.value} required />;
    case "textUpTo":
      return <input name={name} aria-label={text} maxLength={kind.value} autocomplete="off" required />;
    case "gridSide":
      return (
        <div class="cells" style={{ gridTemplateColumns: `repeat(${kind.value}, auto)` }}>
          {Array.from({ length: kind.value ** 2 }, (_, cell) => (
            <input
              key={cell}
              type="checkbox"
              name={name}
              value={cell + 1}
              aria-label={`Row ${Math.floor(cell / kind.value) + 1}, column ${(cell % kind.value) + 1}`}
            />
          ))}
        </div>
      );
    case undefined:
      return null;
  }
}

/** Nothing is chosen at first, since a slider's starting place would anchor the answer. */
function ScaleAnswer({ scale: { min, max, step, minLabel, maxLabel }, name }: { scale: Scale; name: string }) {
  const stride = step || 1;
  const values = Array.from({ length: Math.floor((max - min) / stride) + 1 }, (_, index) => min + index * stride);
  return (
    <div class="scale-line">
      <small>{minLabel}</small>
      <div>
        {values.map((value) => (
          <input key={value} type="radio" name={name} value={value} aria-label={String(value)} required />
        ))}
      </div>
      <small>{maxLabel}</small>
    </div>
  );
}
