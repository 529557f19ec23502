import { ConnectError } from "@connectrpc/connect";
import { useSignal } from "@preact/signals";
import { useEffect, useLayoutEffect } from "preact/hooks";
import { cancelTask } from "../control/pacing";
import { answer, ANSWER_FIELD_ID, ANSWER_KEYS, answering, asking, shownQuestion } from "../control/questions";
import { gateway } from "../link/gateway";
import { remembered } from "../link/remembered";
import { isLive, isOperator, mayCommand, roverName } from "../link/store";
import type { Picture, Task, TaskQuestion } from "../protocol";
import { Button } from "../ui/Button";
import { Card } from "../ui/Card";
import { usePictureAddress } from "../ui/pictures";

const PICTURE_TIMEOUT_MS = 15_000;
const RETRY_MS = 2000;
/** The most that the station takes. */
const MAX_ANSWER_CHARACTERS = 1000;
const UNSENT_KEPT = 20;

/** Answers that were typed and not sent. They wait while the operator turns to another message. */
const unsent = remembered<[task: string, text: string][]>("unsent-answers", []);

/** The question of the task that the operator has before them, if it has one. */
export function Question() {
  const task = asking.value;
  return task?.question ? <Asked key={String(task.id)} task={task} question={task.question} /> : null;
}

function Asked({ task, question }: { task: Task; question: TaskQuestion }) {
  const [isLarge, isFolded] = [useSignal(false), useSignal(false)];
  useLayoutEffect(() => {
    if (!isFolded.value) shownQuestion.value = { taskId: task.id, sinceMs: performance.now() };
    return () => (shownQuestion.value = undefined);
  }, [isFolded.value]);
  const enabled = mayCommand.value && !answering.value.includes(task.id);
  const about = new Set([roverName(task.roverId), task.place, task.jobId && task.name].filter(Boolean));
  const aside = (
    <>
      {question.urgent && <span class="tag">Urgent</span>}
      <Button
        kind="quiet"
        icon={isFolded.value ? "down" : "up"}
        label={isFolded.value ? "Unfold the question" : "Fold the question away"}
        onClick={() => (isFolded.value = !isFolded.value)}
      />
      {!task.roverId && mayCommand.value && (
        <Button kind="quiet" icon="close" label="Give up this question" onClick={() => cancelTask(task)} />
      )}
    </>
  );
  return (
    <Card
      title={task.help ? "Request for help" : "Question"}
      class={isFolded.value ? "asked folded" : isLarge.value ? "asked large" : "asked"}
      aside={aside}
    >
      <div class="scrolls">
        {about.size > 0 && <small>{[...about].join(" · ")}</small>}
        <p>{question.text}</p>
      </div>
      {isOperator.value &&
        (question.options.length > 0 ? (
          <div class="options">
            {question.options.map((option, index) => (
              <Button
                key={index}
                shortcut={ANSWER_KEYS[index]?.toUpperCase()}
                disabled={!enabled}
                onClick={() => answer(task, option)}
              >
                <span>{option}</span>
              </Button>
            ))}
          </div>
        ) : (
          <TypedAnswer task={task} enabled={enabled} />
        ))}
      {/* A picture can come after its question, so it stands last, where it moves no button. */}
      {question.pictureId && (
        <Photograph
          key={question.pictureId}
          id={question.pictureId}
          isLarge={isLarge.value}
          onClick={() => (isLarge.value = !isLarge.value)}
        />
      )}
    </Card>
  );
}

/** The field does not take the focus by itself, since digits and X must go on working. */
function TypedAnswer({ task, enabled }: { task: Task; enabled: boolean }) {
  const key = `${String(task.id)} ${task.createdS}`;
  const text = unsent.value.find(([other]) => other === key)?.[1] ?? "";
  const keep = (typed: string) =>
    (unsent.value = [...unsent.value.filter(([other]) => other !== key).slice(-UNSENT_KEPT), [key, typed]]);
  const send = async () => {
    if (text.trim() && (await answer(task, text.trim()))) keep("");
  };
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void send();
      }}
    >
      <input
        id={ANSWER_FIELD_ID}
        aria-label="Your answer"
        placeholder="Press J and type your answer"
        autocomplete="off"
        maxLength={MAX_ANSWER_CHARACTERS}
        value={text}
        onInput={(event) => keep(event.currentTarget.value)}
      />
      <button class="button primary" disabled={!enabled || !text.trim()}>
        Answer
      </button>
    </form>
  );
}

interface PhotographProps {
  isLarge: boolean;
  onClick: () => void;
}

function Photograph({ id, ...shown }: PhotographProps & { id: string }) {
  const [picture, failure, tries] = [useSignal<Picture>(), useSignal(""), useSignal(0)];
  useEffect(() => {
    if (picture.value || !isLive.value) return undefined;
    const gone = new AbortController();
    let timer = 0;
    gateway.getPicture({ id }, { timeoutMs: PICTURE_TIMEOUT_MS, signal: gone.signal }).then(
      (got) => (picture.value = got),
      (thrown: unknown) => {
        if (gone.signal.aborted) return;
        failure.value = ConnectError.from(thrown).rawMessage;
        timer = setTimeout(() => tries.value++, RETRY_MS);
      },
    );
    return () => {
      gone.abort();
      clearTimeout(timer);
    };
  }, [tries.value, isLive.value]);
  if (picture.value) return <Loaded picture={picture.value} {...shown} />;
  return failure.value ? (
    <small class="trouble">Its picture has not come: {failure.value}. Still trying.</small>
  ) : (
    <small>Fetching its picture…</small>
  );
}

function Loaded({ picture, isLarge, onClick }: PhotographProps & { picture: Picture }) {
  const [address, isBroken] = [usePictureAddress(picture), useSignal(false)];
  if (isBroken.value) return <small class="trouble">Its picture is damaged, and cannot be shown.</small>;
  return (
    <button type="button" class="photograph" title={isLarge ? "Make it smaller" : "Enlarge it"} onClick={onClick}>
      <img src={address} alt="The question's picture" onError={() => (isBroken.value = true)} />
    </button>
  );
}
