import { editSource } from "../../store/drafts.ts";
import { retryLoading } from "../../store/loading.ts";
import { useStore } from "../../store/store.ts";
import { ProblemNote } from "../player/Status.tsx";

/** Stands in for an editor that failed to load, so that the text can still be read, copied and changed. */
export function PlainEditor() {
  const source = useStore(({ draft }) => draft.demo.source);
  const hasFailed = useStore(({ unloaded }) => unloaded.length > 0);
  if (!hasFailed) return null;
  return (
    <>
      <header>
        <h2>Script</h2>
        <button type="button" className="link" onClick={retryLoading}>
          Load the full editor
        </button>
      </header>
      <textarea
        className="plain-editor"
        aria-label="Script editor"
        wrap="off"
        spellCheck={false}
        value={source}
        onChange={(event) => editSource(event.target.value)}
      />
      <ProblemNote />
    </>
  );
}
