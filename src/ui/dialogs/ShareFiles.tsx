import { useRef } from "react";
import { keepDraft } from "../../store/drafts.ts";
import { useStore } from "../../store/store.ts";
import { download, fileStem, openFile } from "../files.ts";
import { OwnDemos } from "./OwnDemos.tsx";

export function ShareFiles() {
  const { source } = useStore(({ draft }) => draft.demo);
  const picker = useRef<HTMLInputElement>(null);
  return (
    <div className="stacked">
      <div className="row">
        <button
          type="button"
          onClick={() => download(`${fileStem(source)}.c`, new Blob([source], { type: "text/x-c" }))}
        >
          Save as a .c file
        </button>
        <button type="button" onClick={() => picker.current?.click()}>
          Open a file
        </button>
        <button type="button" onClick={keepDraft}>
          Keep in this browser
        </button>
        <input ref={picker} type="file" hidden onChange={(event) => openFile(event.target.files?.[0])} />
      </div>
      <p className="hint">You can also drop a file anywhere on the page.</p>
      <h3>Your own demos</h3>
      <OwnDemos />
    </div>
  );
}
