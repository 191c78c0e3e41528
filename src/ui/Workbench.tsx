import { Keyboard } from "lucide-react";
import { lazy, type ReactNode, Suspense } from "react";
import { showDialog } from "../store/store.ts";
import { Running } from "./code/Running.tsx";
import { Diagram } from "./diagram/Diagram.tsx";
import { PlainEditor } from "./editing/PlainEditor.tsx";
import { Guard } from "./Guard.tsx";
import { useHasLabCode, useIsUnderWay } from "./hooks.ts";
import { IconButton } from "./IconButton.tsx";
import { Caption } from "./player/Caption.tsx";
import { Output } from "./player/Output.tsx";
import { Status } from "./player/Status.tsx";
import { Transport } from "./player/Transport.tsx";
import { togglePresenting } from "./presenting.ts";
import { ThemeButton } from "./ThemeButton.tsx";

const LabTabs = lazy(() => import("./editing/LabTabs.tsx"));
const OperationBar = lazy(() => import("./editing/OperationBar.tsx"));
const ScriptPanel = lazy(() => import("./editing/ScriptPanel.tsx"));

/** The whole app: script and running code on the left, the picture on the right. */
export function Workbench() {
  // The operations' room is kept, or the picture would jump when they load.
  const hasLabCode = useHasLabCode();
  return (
    <div className="page workbench">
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
      <main>
        <div className="side">
          <section className="panel script" aria-label="Script">
            <Later meanwhile={<PlainEditor />}>
              <ScriptPanel />
            </Later>
          </section>
          <Running showsScript={false} />
          <Output />
        </div>
        <div className="centre">
          <Caption />
          <Guard>
            <Diagram />
          </Guard>
          <div className="operations">
            <Later meanwhile={hasLabCode && <div />}>
              <OperationBar />
            </Later>
          </div>
        </div>
        <Status />
      </main>
      <Transport />
    </div>
  );
}

function Later({ children, meanwhile }: { children: ReactNode; meanwhile?: ReactNode }) {
  const isDue = useIsUnderWay();
  return (
    <Guard>
      <Suspense fallback={meanwhile}>{isDue ? children : meanwhile}</Suspense>
    </Guard>
  );
}
