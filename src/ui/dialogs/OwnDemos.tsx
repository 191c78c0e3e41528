import { Trash2 } from "lucide-react";
import { useEffect, useState } from "react";
import { labNamed } from "../../core/labs/labs.ts";
import { openDraft } from "../../store/drafts.ts";
import { shelve, type ShelvedDraft, shelvedDrafts, unshelve } from "../../store/shelf.ts";
import { useStore } from "../../store/store.ts";
import { titleIn } from "../files.ts";
import { IconButton } from "../IconButton.tsx";
import { Prose } from "../Prose.tsx";

const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

/** The demos kept in this browser. */
export function OwnDemos() {
  const revision = useStore(({ draft }) => draft.revision);
  const [drafts, setDrafts] = useState<ShelvedDraft[]>([]);
  const [removed, setRemoved] = useState<ShelvedDraft>();
  useEffect(() => {
    const refresh = () => setDrafts(shelvedDrafts());
    refresh();
    addEventListener("storage", refresh);
    return () => removeEventListener("storage", refresh);
  }, [revision, removed]);
  const remove = (draft: ShelvedDraft) => {
    unshelve(draft);
    setRemoved(draft);
  };
  const restore = (draft: ShelvedDraft) => {
    shelve(draft);
    setRemoved(undefined);
  };
  return (
    <>
      {drafts.length === 0 && (
        <p className="hint">A demo is kept here, in this browser, as soon as you change it.</p>
      )}
      <ul className="own-demos" aria-label="Your own demos">
        {drafts.map((draft) => (
          <li key={draft.id}>
            <button type="button" className="quiet" onClick={() => openDraft(draft)}>
              <strong>
                <Prose text={titleIn(draft.demo.source)} />
              </strong>
              <span className="hint">
                {labNamed(draft.lab).title} · {TIME.format(draft.savedAt)}
              </span>
            </button>
            <IconButton
              icon={Trash2}
              label={`Delete ${titleIn(draft.demo.source)}`}
              onClick={() => remove(draft)}
            />
          </li>
        ))}
      </ul>
      {removed && (
        <output>
          Deleted “{titleIn(removed.demo.source)}”.{" "}
          <button type="button" className="link" onClick={() => restore(removed)}>
            Bring it back
          </button>
        </output>
      )}
    </>
  );
}
