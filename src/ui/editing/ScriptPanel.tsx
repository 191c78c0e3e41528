import { Redo2, SlidersHorizontal, Undo2 } from "lucide-react";
import { useEffect, useRef } from "react";
import { labNamed } from "../../core/labs/labs.ts";
import { chooseMain, showFile, shownFileOf } from "../../store/files.ts";
import { showDialog, useStore } from "../../store/store.ts";
import { IconButton } from "../IconButton.tsx";
import { CodePageNote } from "../opening/CodePageNote.tsx";
import { acceptDroppedFiles } from "../opening/open.ts";
import { ProblemNote } from "../player/Status.tsx";
import { Editor } from "./editor.ts";
import { FileButtons, FileTabs } from "./FileTabs.tsx";
import { Outcome } from "./Outcome.tsx";

export default function ScriptPanel() {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor>(null);
  const hasSettings = useStore(({ draft }) => labNamed(draft.lab).settings.length > 0);
  const hasSeveral = useStore(({ draft }) => Boolean(draft.demo.files?.length));
  const binaryLength = useStore((state) =>
    shownFileOf(state).isBinary ? shownFileOf(state).text.length : undefined,
  );
  useEffect(() => {
    if (!host.current) return;
    const created = (editor.current = new Editor(host.current));
    return () => created.remove();
  }, []);
  useEffect(acceptDroppedFiles, []);
  return (
    <>
      <header>
        <h2>{hasSettings ? "Script" : "Code"}</h2>
        <div className="buttons">
          {!hasSettings && !hasSeveral && <span className="hint">Paste C or C++, or drop a folder</span>}
          {!hasSettings && <FileButtons />}
          {hasSettings && (
            <button type="button" className="quiet" onClick={() => showDialog("settings")}>
              <SlidersHorizontal aria-hidden /> Settings
            </button>
          )}
          <IconButton icon={Undo2} label="Undo" shortcut="Ctrl+Z" onClick={() => editor.current?.undo()} />
          <IconButton
            icon={Redo2}
            label="Redo"
            shortcut="Ctrl+Shift+Z"
            onClick={() => editor.current?.redo()}
          />
        </div>
      </header>
      <FileTabs />
      <CodePageNote />
      <div ref={host} className="editor" hidden={binaryLength !== undefined} />
      {binaryLength !== undefined && (
        <p className="binary-file hint">
          This is a binary file of {binaryLength.toLocaleString("en")} bytes. The program can open it.
        </p>
      )}
      <ProblemNote>
        <WaysOut />
      </ProblemNote>
      <Outcome />
    </>
  );
}

/** The `main`s to choose from, or the way to the file that is in error. */
function WaysOut() {
  const problem = useStore((state) => state.problem);
  const shown = useStore((state) => shownFileOf(state).name);
  const { choices, file = shown } = problem ?? {};
  if (!choices && file === shown) return null;
  return (
    <span className="choices">
      {(choices ?? [file]).map((name) => (
        <button key={name} type="button" onClick={() => (choices ? chooseMain : showFile)(name)}>
          {choices ? "Run" : "Go to"} {name}
        </button>
      ))}
    </span>
  );
}
