import { type KeyboardEvent as KeyEvent, useEffect, useRef, useState } from "react";
import { rangeOf, seek } from "../../store/playback.ts";
import { useStore } from "../../store/store.ts";
import { isForShortcuts } from "../shortcuts.ts";

/** Counts up to 9,999 steps fit in this many characters, so most recordings arrive without moving anything. */
const USUAL_WIDTH = 18;

/** Says which step this is. A click, or G, turns it into a field for the number of a step to go to. */
export function StepCount() {
  const step = useStore((state) => state.step.toLocaleString("en"));
  const last = useStore((state) => rangeOf(state).last.toLocaleString("en"));
  const isRecorded = useStore(({ stage }) => stage !== undefined);
  const [isTyping, setTyping] = useState(false);
  const button = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      if (event.key !== "g" || !isForShortcuts(event)) return;
      event.preventDefault();
      button.current?.click();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);

  return (
    <div
      key={last}
      className="step-count"
      style={{ width: `${Math.max(last.length * 2 + 8, USUAL_WIDTH)}ch` }}
    >
      {isRecorded && (
        <button ref={button} type="button" title="Go to a step (G)" onClick={() => setTyping(true)}>
          step {step} / {last}
        </button>
      )}
      {isTyping && <StepField placeholder={`0 to ${last}`} onDone={() => setTyping(false)} />}
    </div>
  );
}

function StepField({ placeholder, onDone }: { placeholder: string; onDone: () => void }) {
  const field = useRef<HTMLInputElement>(null);
  const [opener] = useState(document.activeElement);
  useEffect(() => field.current?.focus(), []);

  const onKeyDown = (event: KeyEvent<HTMLInputElement>) => {
    const { key, currentTarget } = event;
    if (key !== "Enter" && key !== "Escape") return;
    event.preventDefault();
    if (key === "Enter" && !currentTarget.reportValidity()) return;
    if (key === "Enter" && /\d/.test(currentTarget.value))
      seek(Number(currentTarget.value.replace(/\D/g, "")));
    if (opener instanceof HTMLElement) opener.focus();
    onDone();
  };
  return (
    <input
      ref={field}
      aria-label="Go to step"
      inputMode="numeric"
      enterKeyHint="go"
      autoComplete="off"
      pattern="[\d, ]*"
      title="The number of a step"
      {...{ placeholder, onKeyDown }}
      onBlur={onDone}
    />
  );
}
