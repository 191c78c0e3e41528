import { Keyboard } from "lucide-react";
import { lazy } from "react";
import { showDialog } from "../store/store.ts";
import { CodeColumn } from "./code/CodeColumn.tsx";
import { Diagram } from "./diagram/Diagram.tsx";
import { Guard } from "./Guard.tsx";
import { useHasLabCode } from "./hooks.ts";
import { IconButton } from "./IconButton.tsx";
import { Later } from "./Later.tsx";
import { type Boundary, Split } from "./panes/Split.tsx";
import { Caption } from "./player/Caption.tsx";
import { Status } from "./player/Status.tsx";
import { Transport } from "./player/Transport.tsx";
import { togglePresenting } from "./presenting.ts";
import { ThemeButton } from "./ThemeButton.tsx";

const LabTabs = lazy(() => import("./editing/LabTabs.tsx"));
const OperationBar = lazy(() => import("./editing/OperationBar.tsx"));

const COLUMNS = { label: "Width of the code", orientation: "horizontal" } as const;
const LAB_COLUMNS: Boundary = { ...COLUMNS, name: "labColumn", usualShare: 31, least: [260, 440] };
const OWN_COLUMNS: Boundary = { ...COLUMNS, name: "codeColumn", usualShare: 34.5, least: [260, 440] };

/** The whole app: the code on the left, and the picture under its headline on the right. */
export function Workbench() {
  const hasLabCode = useHasLabCode();
  return (
    <div className={hasLabCode ? "page workbench" : "page workbench own-code"}>
      <TopBar />
      <main>
        <Split boundary={hasLabCode ? LAB_COLUMNS : OWN_COLUMNS}>
          <CodeColumn />
          <div className="centre">
            <div className="card diagram-card">
              <Caption />
              <Guard>
                <Diagram />
              </Guard>
            </div>
            {hasLabCode && (
              <div className="operations">
                <Later>
                  <OperationBar />
                </Later>
              </div>
            )}
          </div>
        </Split>
        <Status />
      </main>
      <Transport />
    </div>
  );
}

function TopBar() {
  return (
    <header className="top">
      <h1>Memstep</h1>
      <nav className="tabs" aria-label="Labs">
        <Later>
          <LabTabs />
        </Later>
      </nav>
      <div className="buttons">
        <IconButton
          icon={Keyboard}
          label="Keyboard shortcuts"
          shortcut="?"
          className="needs-keys"
          onClick={() => showDialog("keys")}
        />
        <ThemeButton />
        <button type="button" onClick={() => showDialog("lessons")}>
          Lessons
        </button>
        <button type="button" onClick={togglePresenting}>
          Present
        </button>
        <button type="button" className="primary" onClick={() => showDialog("share")}>
          Share
        </button>
      </div>
    </header>
  );
}
