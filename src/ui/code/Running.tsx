import { useState } from "react";
import { runningCalls } from "../../scene/read/running.ts";
import type { Stage } from "../../scene/stage.ts";
import { useAtStep } from "../hooks.ts";
import { Listing, Value } from "./Listing.tsx";

const callsAt = (stage: Stage, step: number) => runningCalls(stage.moment(step));

/** The call stack, and the code of the innermost call or of the one that the user picks. */
export function Running({ showsScript }: { showsScript: boolean }) {
  const calls = useAtStep(callsAt);
  const [picked, setPicked] = useState<{ calls: typeof calls; depth: number }>();
  const depth = picked && picked.calls === calls ? picked.depth : (calls?.length ?? 0) - 1;
  const call = calls?.[depth];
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
      </header>
      {call && (depth > 0 || showsScript) && <Listing call={call} />}
      {call && depth === 0 && !showsScript && (
        <div className="between-calls">
          <p>Each routine appears here while it runs.</p>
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
