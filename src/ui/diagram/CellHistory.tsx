import { X } from "lucide-react";
import { useEffect, useMemo, useRef } from "react";
import { countUpTo } from "../../core/memory/log/column.ts";
import type { Subject } from "../../scene/marks.ts";
import { partCovering, stepsThatWrote } from "../../scene/read/changes.ts";
import { codeOf } from "../../scene/read/narration.ts";
import type { Stage } from "../../scene/stage.ts";
import { seek } from "../../store/playback.ts";
import { IconButton } from "../IconButton.tsx";
import { Prose } from "../Prose.tsx";

const EACH_WAY = 12;

interface Props {
  stage: Stage;
  step: number;
  subject: Subject;
  onClose(): void;
}

/** The steps that wrote a cell, around the one on screen. */
export default function CellHistory({ stage, step, subject, onClose }: Props) {
  const { recording } = stage;
  const writers = useMemo(
    () => stepsThatWrote(recording, subject.address, subject.size),
    [recording, subject],
  );
  const name = partCovering(stage.snapshot(step), subject.address)?.name || "this cell";
  const past = countUpTo(writers, step);
  const box = useRef<HTMLDialogElement>(null);
  useEffect(() => box.current?.focus({ preventScroll: true }), [subject]);
  useEffect(() => {
    const closeOnEscape = ({ key }: KeyboardEvent) => key === "Escape" && onClose();
    addEventListener("keydown", closeOnEscape);
    return () => removeEventListener("keydown", closeOnEscape);
  }, [onClose]);
  return (
    <dialog ref={box} open tabIndex={-1} className="overlay history" aria-label={`Steps that wrote ${name}`}>
      <header>
        <h3>
          {writers.length.toLocaleString("en")} {writers.length === 1 ? "step writes" : "steps write"}{" "}
          <code>{name}</code>
        </h3>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </header>
      {writers.slice(Math.max(past - EACH_WAY, 0), past + EACH_WAY).map((writer) => (
        <button
          key={writer}
          type="button"
          aria-current={writer === writers[past - 1]}
          onClick={() => seek(writer)}
        >
          <span>step {writer.toLocaleString("en")}</span>{" "}
          <Prose text={codeOf(recording.sites[recording.steps.site[writer] >> 2])} />
        </button>
      ))}
    </dialog>
  );
}
