import { X } from "lucide-react";
import type { ReactNode } from "react";
import { cancelRecording, rerun } from "../../store/recorder.ts";
import { notify, useStore } from "../../store/store.ts";
import { IconButton } from "../IconButton.tsx";
import { LoadFailure } from "../LoadFailure.tsx";
import { Prose } from "../Prose.tsx";

/** Notices, and the progress of a long recording. They float, so that nothing else moves. */
export function Status() {
  const notice = useStore((state) => state.notice);
  const progress = useStore((state) => state.progress);
  const wasCancelled = useStore((state) => state.wasCancelled);
  const isStalled = useStore(({ unloaded }) => unloaded.length > 0);
  return (
    <div className="toasts">
      {notice && (
        <div className="toast" role="alert">
          <span>
            <Prose text={notice} />
          </span>
          <IconButton icon={X} label="Dismiss" onClick={() => notify(undefined)} />
        </div>
      )}
      <LoadFailure />
      {progress !== undefined && !(isStalled && progress === 0) && (
        <div className="toast recording">
          <progress aria-label="Recording" />
          <span>Recording{progress > 0 ? `: ${progress.toLocaleString("en")} steps` : "…"}</span>
          <button type="button" onClick={cancelRecording}>
            Cancel
          </button>
        </div>
      )}
      {wasCancelled && (
        <div className="toast" role="alert">
          <span>Recording was cancelled, so the picture is not of this script.</span>
          <button type="button" onClick={() => rerun()}>
            Run again
          </button>
        </div>
      )}
    </div>
  );
}

/** `children` are the ways out that the editor can offer. */
export function ProblemNote({ children }: { children?: ReactNode }) {
  const problem = useStore((state) => state.problem);
  if (!problem) return null;
  return (
    <p className="problem" role="alert">
      {!problem.choices && (
        <strong>
          {problem.file ? `${problem.file}, line` : "Line"} {problem.line}, column {problem.column}:{" "}
        </strong>
      )}
      <Prose text={problem.message} />
      {children}
    </p>
  );
}
