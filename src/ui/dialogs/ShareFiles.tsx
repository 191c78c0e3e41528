import { zipSync } from "fflate";
import { type Demo, filesOf } from "../../core/demo/link.ts";
import { FileBytes } from "../../core/trace/fileBytes.ts";
import { isCppName } from "../../core/trace/lines.ts";
import { keepDraft } from "../../store/drafts.ts";
import { useStore } from "../../store/store.ts";
import { download, fileStem } from "../files.ts";
import { FilePicker } from "../opening/FilePicker.tsx";
import { OwnDemos } from "./OwnDemos.tsx";

function save(demo: Demo, extension: string): void {
  const stem = fileStem(demo.source);
  if (!demo.files?.length) return download(stem + extension, new Blob([demo.source], { type: "text/x-c" }));
  const zip = zipSync(Object.fromEntries(filesOf(demo).map((file) => [file.name, FileBytes.of(file).bytes])));
  download(`${stem}.zip`, new Blob([zip.slice()], { type: "application/zip" }));
}

export function ShareFiles() {
  const demo = useStore(({ draft }) => draft.demo);
  const extension = useStore(({ stage }) =>
    stage?.recording.isCpp || isCppName(demo.name ?? "") ? ".cpp" : ".c",
  );
  const button = (label: string) => (pick: () => void) => (
    <button type="button" onClick={pick}>
      {label}
    </button>
  );
  return (
    <div className="stacked">
      <div className="row">
        <button type="button" onClick={() => save(demo, extension)}>
          {demo.files?.length ? "Save as a zip" : `Save as a ${extension} file`}
        </button>
        <FilePicker purpose="files">{button("Open a file")}</FilePicker>
        <FilePicker purpose="folder">{button("Open a folder")}</FilePicker>
        <button type="button" onClick={keepDraft}>
          Keep in this browser
        </button>
      </div>
      <p className="hint">You can open several files or a zip too, or drop any of these on the page.</p>
      <h3>Your own demos</h3>
      <OwnDemos />
    </div>
  );
}
