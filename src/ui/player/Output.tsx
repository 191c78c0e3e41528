import { lazy, useLayoutEffect, useRef } from "react";
import { filesOf } from "../../core/demo/link.ts";
import { transcriptAt } from "../../scene/read/transcript.ts";
import type { Stage } from "../../scene/stage.ts";
import { typeInput } from "../../store/drafts.ts";
import { seek } from "../../store/playback.ts";
import { showDialog, type SplitName, useStore } from "../../store/store.ts";
import { useAtStep, useRecording } from "../hooks.ts";
import { Later } from "../Later.tsx";
import type { Boundary } from "../panes/Split.tsx";
import { SubmitButton } from "../SubmitButton.tsx";

/** Judged from the text, since the page is laid out before the demo is recorded. */
const READS_INPUT = /\b(?:scanf|getchar|gets|stdin|cin)\b/;
const USES_FILES = /\b(?:fopen|freopen|tmpfile|[io]?fstream(?!>))\b/;

const DataFiles = lazy(() => import("./DataFiles.tsx"));

const transcriptOf = ({ recording }: Stage, step: number) => transcriptAt(recording, step);

/** The boundary above the output. A program that reads input needs more room there, for the line to type in. */
export function useOutputBoundary(name: SplitName): Boundary {
  const readsInput = useStore(({ draft }) => filesOf(draft.demo).some(({ text }) => READS_INPUT.test(text)));
  const usesFiles = useStore(({ draft: { demo } }) =>
    filesOf(demo).some(({ text }) => USES_FILES.test(text)),
  );
  const label = "Height of the code";
  return {
    name,
    label,
    orientation: "vertical",
    usualShare: usesFiles ? 62 : readsInput ? 70 : 85,
    least: [160, usesFiles ? (readsInput ? 200 : 160) : readsInput ? 110 : 60],
  };
}

/** Whether the run prints, asks for or opens anything. */
export function useHasOutput(): boolean {
  const recording = useRecording();
  return (
    recording !== undefined &&
    (recording.output.length + recording.fileHistory.names.length > 0 ||
      recording.ending === "awaiting-input")
  );
}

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

  return (
    <div className="panel output">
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
      {Boolean(recording?.fileHistory.names.length) && (
        <Later>
          <DataFiles />
        </Later>
      )}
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
