import { ChevronsDownUp } from "lucide-react";
import { useState } from "react";
import { runningCalls } from "../../scene/read/running.ts";
import type { Stage } from "../../scene/stage.ts";
import { useAtStep, useHasLabCode } from "../hooks.ts";
import { IconButton } from "../IconButton.tsx";
import { Listing, Value } from "./Listing.tsx";

const callsAt = (stage: Stage, step: number) => runningCalls(stage.moment(step));

/** The call stack, and the code of the innermost call or of the one that the user picks. */
export function Running({ showsScript }: { showsScript: boolean }) {
  const calls = useAtStep(callsAt);
  const [picked, setPicked] = useState<{ calls: typeof calls; depth: number }>();
  const depth = picked && picked.calls === calls ? picked.depth : (calls?.length ?? 0) - 1;
  const call = calls?.[depth];
  const [isFolded, setFolded] = useState(false);
  // Beside the editor, a whole program needs no second listing.
  const hasLabCode = useHasLabCode() ?? true;
  const hasRoom = showsScript || (hasLabCode && !isFolded);
  const isListed = hasRoom && (showsScript || depth > 0);
  return (
    <section className={hasRoom ? "panel running" : "panel running brief"} aria-label="Running">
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
        {!showsScript && hasLabCode && (
          <IconButton
            icon={ChevronsDownUp}
            label="Hide the running code"
            aria-pressed={isFolded}
            onClick={() => setFolded(!isFolded)}
          />
        )}
      </header>
      {call && isListed && <Listing call={call} />}
      {call && !isListed && (
        <div className="locals" tabIndex={0}>
          {hasRoom && <p>The lab's own TypeScript appears here while it runs.</p>}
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
