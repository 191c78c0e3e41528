import { lazy, useState } from "react";
import { PlainEditor } from "../editing/PlainEditor.tsx";
import { useHasLabCode, useIsUnderWay } from "../hooks.ts";
import { Later } from "../Later.tsx";
import { type Boundary, Split } from "../panes/Split.tsx";
import { Cards } from "../player/Cards.tsx";
import { Output, useOutputBoundary } from "../player/Output.tsx";

const Running = lazy(() => import("./Running.tsx"));
const ScriptPanel = lazy(() => import("../editing/ScriptPanel.tsx"));

const SCRIPT: Boundary = {
  name: "script",
  label: "Height of the script",
  orientation: "vertical",
  usualShare: 46,
  least: [110, 110],
};

/** The editor and the output. In a lab, the lab's running code stands between them. */
export function CodeColumn() {
  const hasLabCode = useHasLabCode();
  const isUnderWay = useIsUnderWay();
  const [isFolded, setFolded] = useState(false);
  return (
    <div className="side" data-waiting={!isUnderWay}>
      <Split boundary={useOutputBoundary("output")}>
        <Split boundary={SCRIPT} isFolded={isFolded}>
          <div className="pane">
            <section className="panel script" aria-label="Script">
              <Later meanwhile={<PlainEditor />}>
                <ScriptPanel />
              </Later>
            </section>
            {!hasLabCode && <Cards />}
          </div>
          {hasLabCode && (
            <div className={isFolded ? "pane brief" : "pane"}>
              <Later meanwhile={<div className="panel running" />}>
                <Running isFolded={isFolded} onFold={setFolded} />
              </Later>
              <Cards />
            </div>
          )}
        </Split>
        <Output />
      </Split>
    </div>
  );
}
