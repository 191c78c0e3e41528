import { useEffect, useRef } from "react";
import type { Question } from "../../scene/question.ts";
import { answer, stepForward } from "../../store/playback.ts";
import { useStore } from "../../store/store.ts";
import { SubmitButton } from "../SubmitButton.tsx";

/** The choices, or a field for the answer. The question itself is the headline. */
export function QuestionForm({ question: { choices } }: { question: Question }) {
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    const before = document.activeElement;
    form.current?.focus({ preventScroll: true });
    return () => {
      if (before instanceof HTMLElement && document.activeElement === document.body)
        before.focus({ preventScroll: true });
    };
  }, []);
  return (
    <form ref={form} tabIndex={-1} className="cards question" aria-describedby="prompt" aria-label="Question">
      <details open>
        <summary>{choices.length > 0 ? "Click a node, or choose" : "Type your answer"}</summary>
        <div className="choices">
          {choices.map(({ label }, index) => (
            <button key={label} type="button" onClick={() => answer(label)}>
              {index < 9 && <kbd aria-hidden>{index + 1}</kbd>}
              {label}
            </button>
          ))}
          {choices.length === 0 && (
            <>
              <input name="answer" aria-label="Your answer" autoComplete="off" required />
              <SubmitButton onSubmit={(fields) => answer(String(fields.get("answer")))}>Answer</SubmitButton>
            </>
          )}
          <button type="button" className="link" onClick={stepForward}>
            Skip
          </button>
        </div>
      </details>
    </form>
  );
}

/** How the question about this step was answered, and the score so far. */
export function VerdictLine() {
  const verdicts = [...useStore((state) => state.verdicts).values()];
  const step = useStore((state) => state.step);
  const verdict = verdicts.findLast(({ question }) => question.revealedAt === step);
  if (!verdict) return null;
  const { isRight, given, question } = verdict;
  return (
    <strong className={isRight ? "chip verdict right" : "chip verdict wrong"}>
      {isRight ? `Right: ${question.answer}.` : `No: it is ${question.answer}, not ${given}.`} Score{" "}
      {verdicts.filter((each) => each.isRight).length} of {verdicts.length}.
    </strong>
  );
}
