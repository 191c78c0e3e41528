import { Redo2, SlidersHorizontal, Undo2 } from "lucide-react";
import { useEffect, useRef } from "react";
import { labNamed } from "../../core/labs/labs.ts";
import { showDialog, useStore } from "../../store/store.ts";
import { acceptDroppedFiles } from "../files.ts";
import { IconButton } from "../IconButton.tsx";
import { ProblemNote } from "../player/Status.tsx";
import { Editor } from "./editor.ts";
import { Outcome } from "./Outcome.tsx";

export default function ScriptPanel() {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor>(null);
  const hasSettings = useStore(({ draft }) => labNamed(draft.lab).settings.length > 0);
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
          {!hasSettings && <span className="hint">Paste your program, or drop a file</span>}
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
      <div ref={host} className="editor" />
      <ProblemNote />
      <Outcome />
    </>
  );
}
