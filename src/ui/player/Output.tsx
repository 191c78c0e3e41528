import { useLayoutEffect, useRef } from "react";
import { transcriptAt } from "../../scene/read/transcript.ts";
import type { Stage } from "../../scene/stage.ts";
import { typeInput } from "../../store/drafts.ts";
import { seek } from "../../store/playback.ts";
import { showDialog, useStore } from "../../store/store.ts";
import { useAtStep, useRecording } from "../hooks.ts";
import { SubmitButton } from "../SubmitButton.tsx";

const transcriptOf = ({ recording }: Stage, step: number) => transcriptAt(recording, step);

export function Output() {
  const recording = useRecording();
  const passages = useAtStep(transcriptOf) ?? [];
  const isAtEnd = useStore(({ step }) => step === recording?.lastStep);
  const isEditing = useStore(({ mode }) => mode === "edit");
  const hasInput = useStore(({ draft: { demo } }) => demo.input !== "" || demo.inputEnds);
  const awaitsInput = recording?.ending === "awaiting-input";
  const isAsking = awaitsInput && isAtEnd;
  const screen = useRef<HTMLPreElement>(null);
  const shown = passages.map(({ text }) => text).join("");
  useLayoutEffect(() => {
    const frame = requestAnimationFrame(() => screen.current?.scrollTo(0, screen.current.scrollHeight));
    return () => cancelAnimationFrame(frame);
  }, [shown, isAsking]);

  const isUnused = recording?.output.length === 0 && !awaitsInput;
  if (!isEditing && (!recording || isUnused)) return null;
  return (
    <div
      className={`panel output ${awaitsInput || hasInput ? "has-input" : ""} ${isAsking ? "is-asking" : ""}`}
    >
      <header>
        <h2 id="output-title">Output</h2>
        {awaitsInput && !isAtEnd && (
          <button type="button" className="link" onClick={() => seek(Infinity)}>
            Go to the prompt
          </button>
        )}
        {isEditing && (awaitsInput || hasInput) && (
          <button type="button" className="link" onClick={() => showDialog("input")}>
            Edit input
          </button>
        )}
      </header>
      <section aria-labelledby="output-title">
        <pre ref={screen} tabIndex={0}>
          {passages.map(({ text, isTyped }, index) => (isTyped ? <kbd key={index}>{text}</kbd> : text))}
        </pre>
        {isAsking && <InputLine />}
      </section>
    </div>
  );
}

function InputLine() {
  return (
    <form className="input-line">
      <input
        name="line"
        aria-label="Input"
        placeholder="Type the input"
        autoComplete="off"
        autoCapitalize="off"
      />
      <SubmitButton onSubmit={(fields) => typeInput(`${fields.get("line")}\n`)}>Enter</SubmitButton>
      <button type="button" title="As Ctrl+D does in a terminal" onClick={() => typeInput("", true)}>
        End input
      </button>
    </form>
  );
}
