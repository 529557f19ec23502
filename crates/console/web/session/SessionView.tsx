// One step of a calibration or a study. The session describes it; nothing here knows a paradigm.
import { useSignal } from "@preact/signals";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { mayIntervene, session } from "../link/store";
import { claim, presentedElsewhere } from "../present/claim";
import type { Step } from "../protocol";
import { Button } from "../ui/Button";
import { Electrodes } from "../ui/Electrodes";
import { act } from "./actions";
import { Block } from "./Block";
import { keepDraft, restoreDraft } from "./draft";
import { Figures } from "./Figures";
import { answersIn, Questions } from "./Questions";
import { Result } from "./Result";

export function SessionView() {
  const step = session.value?.step;
  return step ? <StepForm key={String(step.id)} step={step} /> : null;
}

function StepForm({ step }: { step: Step }) {
  const form = useRef<HTMLFormElement>(null);
  const sending = useSignal(false);
  const { block, result, questions } = step;
  useLayoutEffect(() => {
    if (form.current) restoreDraft(step.id, form.current);
  }, []);
  // The heading takes the focus, not a button: a late response key must not skip the step.
  useEffect(
    () => form.current?.querySelector<HTMLElement>("input:not([type=radio], [type=checkbox]), h2")?.focus(),
    [],
  );

  async function press(button: number): Promise<void> {
    if (!form.current) return;
    const answers = button === 0 ? answersIn(form.current, questions) : [];
    // Whoever answers is looking at this window, so what follows belongs here.
    claim(true);
    sending.value = true;
    await act("The answer", step.id, { case: "answer", value: { button, answers } });
    sending.value = false;
  }

  const disabled = sending.value || !mayIntervene.value;
  return (
    <main class={block ? "sheet dark" : "sheet"}>
      <form
        ref={form}
        class={block ? "block-page" : "page"}
        onInput={(event) => keepDraft(step.id, event.currentTarget)}
        onSubmit={(event) => {
          event.preventDefault();
          void press(0);
        }}
      >
        {block ? <Block stepId={step.id} block={block} /> : <Prose step={step} />}
        {step.electrodes && <Electrodes />}
        {result && <Result result={result} />}
        <Questions questions={questions} />
        <div class="step-buttons">
          {step.buttons.map((text, index) =>
            index === 0 && !block ? (
              <button key={index} class="button primary" disabled={disabled}>
                {text}
              </button>
            ) : (
              <Button key={index} kind={block && "quiet"} disabled={disabled} onClick={() => press(index)}>
                {text}
              </Button>
            ),
          )}
          {block && presentedElsewhere.value && <Button onClick={() => claim(true)}>Show the stimuli here</Button>}
        </div>
      </form>
    </main>
  );
}

function Prose({ step }: { step: Step }) {
  return (
    <>
      <h2 tabIndex={-1}>{step.title}</h2>
      {step.text.split(/\n\s*\n/).map((paragraph) => paragraph.trim() && <p key={paragraph}>{paragraph}</p>)}
      {step.picture.length > 0 && (
        <div class="stimulus-stage example">
          <Figures figures={step.picture} />
        </div>
      )}
    </>
  );
}
