import { FilePlus, FolderOpen, Paperclip, Pencil, Play, SquarePlus, Trash2 } from "lucide-react";
import { useEffect, useMemo, useRef, useState } from "react";
import { demoOf, filesOf } from "../../core/demo/link.ts";
import { seemsToDefineMain } from "../../core/program/text.ts";
import { isSourceName } from "../../core/trace/lines.ts";
import { openDemo } from "../../store/drafts.ts";
import {
  chooseMain,
  createFile,
  deleteFile,
  followSteps,
  renameFile,
  runningFileOf,
  showFile,
  shownFileOf,
} from "../../store/files.ts";
import { useStore } from "../../store/store.ts";
import { IconButton } from "../IconButton.tsx";
import { FilePicker } from "../opening/FilePicker.tsx";

const EMPTY_PROGRAM = "// Paste C or C++ over this, or drop a folder.\nint main(void) {\n  return 0;\n}\n";

/** A tab for each file. A dot marks the one that is running, and red those with an error. */
export function FileTabs() {
  const demo = useStore(({ draft }) => draft.demo);
  const files = useMemo(() => filesOf(demo), [demo]);
  const shown = useStore((state) => shownFileOf(state).name);
  const running = useStore(runningFileOf);
  const faulty = useStore(({ problem }) => problem?.file);
  const naming = useStore((state) => state.naming);
  const row = useRef<HTMLElement>(null);
  useEffect(followSteps, []);
  useEffect(() => {
    const tab = row.current?.querySelector<HTMLElement>('[aria-current="true"]');
    if (row.current && tab) row.current.scrollTop = tab.offsetTop - tab.offsetHeight;
  }, [shown]);
  if (files.length === 1 && !naming) return null;
  return (
    <nav ref={row} className="file-tabs" aria-label="Program files">
      {files.map(({ name }) =>
        naming === "shown" && name === shown ? (
          <NameField key={name} name={name} onNamed={(typed) => renameFile(name, typed)} />
        ) : (
          <button
            key={name}
            type="button"
            className={name === faulty ? "faulty" : name === running ? "is-running" : undefined}
            aria-current={name === shown}
            onClick={() => showFile(name)}
            onDoubleClick={() => useStore.setState({ naming: "shown" })}
          >
            {name}
          </button>
        ),
      )}
      {naming === "new" && <NameField name="" onNamed={createFile} />}
    </nav>
  );
}

/** What can be done to the files, for the editor's heading. */
export function FileButtons() {
  const hasSeveral = useStore(({ draft }) => Boolean(draft.demo.files?.length));
  const name = useStore((state) => shownFileOf(state).name);
  const isOtherMain = useStore((state) => {
    const { main } = state.draft.demo;
    return (
      main !== undefined && main !== name && isSourceName(name) && seemsToDefineMain(shownFileOf(state).text)
    );
  });
  return (
    <>
      {isOtherMain && (
        <IconButton icon={Play} label={`Run ${name} instead`} onClick={() => chooseMain(name)} />
      )}
      {hasSeveral && (
        <IconButton
          icon={Pencil}
          label={`Rename ${name}`}
          onClick={() => useStore.setState({ naming: "shown" })}
        />
      )}
      {hasSeveral && <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => deleteFile(name)} />}
      {hasSeveral && (
        <IconButton
          icon={SquarePlus}
          label="New program"
          onClick={() => openDemo(demoOf(EMPTY_PROGRAM), {}, "c")}
        />
      )}
      <IconButton icon={FilePlus} label="New file" onClick={() => useStore.setState({ naming: "new" })} />
      <FilePicker purpose="add">
        {(pick) => <IconButton icon={Paperclip} label="Add files" onClick={pick} />}
      </FilePicker>
      <FilePicker purpose="folder">
        {(pick) => <IconButton icon={FolderOpen} label="Open a folder" onClick={pick} />}
      </FilePicker>
    </>
  );
}

/** `onNamed` returns whether the name was taken up. Until then the field stays. */
function NameField({ name, onNamed }: { name: string; onNamed(name: string): boolean }) {
  const [typed, setTyped] = useState(name);
  const field = useRef<HTMLInputElement>(null);
  const close = () => useStore.setState({ naming: undefined });
  useEffect(() => field.current?.select(), []);
  return (
    <input
      ref={field}
      aria-label="File name"
      placeholder="list.h"
      value={typed}
      spellCheck={false}
      autoCapitalize="off"
      onChange={(event) => setTyped(event.target.value)}
      onBlur={close}
      onKeyDown={({ key }) => (key === "Escape" || (key === "Enter" && onNamed(typed))) && close()}
    />
  );
}
