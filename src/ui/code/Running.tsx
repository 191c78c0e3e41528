import { ChevronsDownUp } from "lucide-react";
import { useState } from "react";
import { runningCalls } from "../../scene/read/running.ts";
import type { Stage } from "../../scene/stage.ts";
import { useAtStep, useRecording } from "../hooks.ts";
import { IconButton } from "../IconButton.tsx";
import { Listing, Value } from "./Listing.tsx";

const callsAt = (stage: Stage, step: number) => runningCalls(stage.snapshot(step));

/** Beside the editor the panel can be folded to its locals, and does not list the script a second time. */
interface Props {
  isFolded?: boolean;
  onFold?: (isFolded: boolean) => void;
}

/** A lab's call stack, and the code of the innermost call or of the one that the user picks. */
export default function Running({ isFolded = false, onFold }: Props) {
  const recording = useRecording();
  const calls = useAtStep(callsAt);
  const [picked, setPicked] = useState<{ calls: typeof calls; depth: number }>();
  const depth = picked && picked.calls === calls ? picked.depth : (calls?.length ?? 0) - 1;
  const call = calls?.[depth];
  const isListed = !isFolded && (!onFold || depth > 0);
  const module = (call && recording?.routines[recording.frames.routine[call.frame]]?.module) ?? "";
  return (
    <section className="panel running" aria-label="Running">
      <header>
        <h2>Running</h2>
        <ol className="stack" aria-label="Call stack">
          {calls?.map(
            ({ frame, label, layer }, index) =>
              label && (
                <li key={frame}>
                  <button
                    type="button"
                    aria-pressed={index === depth}
                    onClick={() => setPicked({ calls, depth: index })}
                  >
                    {layer && <small>{layer} </small>}
                    {label}
                  </button>
                </li>
              ),
          )}
        </ol>
        {onFold && (
          <IconButton
            icon={ChevronsDownUp}
            label="Hide the running code"
            aria-pressed={isFolded}
            onClick={() => onFold(!isFolded)}
          />
        )}
      </header>
      {call && isListed && <Listing call={call} place={{ module }} />}
      {call && !isListed && (
        <div className="locals" tabIndex={0}>
          {!isFolded && <p>The lab's own TypeScript appears here while it runs.</p>}
          <p>
            {call.locals.slice(0, 40).map((local, index) => (
              <Value key={index} {...local} />
            ))}
          </p>
        </div>
      )}
    </section>
  );
}
