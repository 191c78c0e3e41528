import { Download } from "lucide-react";
import { Fragment, useLayoutEffect, useRef, useState } from "react";
import { baseName } from "../../core/trace/lines.ts";
import { filesAt, type FileState } from "../../scene/read/files.ts";
import type { Stage } from "../../scene/stage.ts";
import { useStore } from "../../store/store.ts";
import { download } from "../files.ts";
import { useAtStep } from "../hooks.ts";
import { IconButton } from "../IconButton.tsx";

/** So many bytes are shown on either side of the position. */
const REACH = 1536;
const MOST_LISTED = 12;

const filesOf = ({ recording }: Stage, step: number) => filesAt(recording, step);

/** The files that the program has opened by this step. The one that it used last is shown, unless another is picked. */
export default function DataFiles() {
  const step = useStore((state) => state.step);
  const files = useAtStep(filesOf) ?? [];
  const [picked, setPicked] = useState<{ name: string; step: number }>();
  const recent = files.toSorted((a, b) => b.usedAt - a.usedAt).slice(0, MOST_LISTED);
  const isPickOld = picked === undefined || (recent[0]?.usedAt === step && picked.step !== step);
  const shown = (!isPickOld && files.find(({ name }) => name === picked.name)) || recent.at(0);
  return (
    <section className="data-files" aria-label="Files">
      <header>
        <h2>Files</h2>
        <div className="file-tabs">
          {files
            .filter((file) => recent.includes(file))
            .map(({ name }) => (
              <button
                key={name}
                type="button"
                aria-current={name === shown?.name}
                onClick={() => setPicked({ name, step })}
              >
                {name}
              </button>
            ))}
        </div>
        <span className="hint">{shown ? statusOf(shown) : "none opened yet"}</span>
        {shown?.isChanged && (
          <IconButton
            icon={Download}
            label={`Download ${shown.name}`}
            onClick={() => download(baseName(shown.name), new Blob([shown.content.bytes.slice()]))}
          />
        )}
      </header>
      {shown && <Content file={shown} step={step} />}
    </section>
  );
}

function statusOf({ streams, content: { length } }: FileState): string {
  const open = [...streams.values()].at(-1);
  return open ? `"${open.mode}", at ${open.position} of ${length}` : `closed, ${length} bytes`;
}

/** Text as text, and anything else in hexadecimal. A bar stands at each stream's position. */
function Content({ file: { content, streams, written }, step }: { file: FileState; step: number }) {
  const view = useRef<HTMLPreElement>(null);
  const positions = [...streams.values()].map(({ position }) => Math.min(position, content.length));
  const fresh = written?.step === step ? [written.from, written.to] : [];
  const centre = positions.at(-1) ?? 0;
  const [from, to] = [
    Math.max(Math.floor(centre / REACH) - 1, 0) * REACH,
    Math.min(centre + REACH, content.length),
  ];
  const isBinary = content.bytes.subarray(from, to).some((byte) => byte < 9 || (byte > 13 && byte < 26));
  const cuts = [...new Set([from, to, ...positions, ...fresh])]
    .filter((at) => at >= from && at <= to)
    .toSorted((a, b) => a - b);
  const spelled = (start: number, end = start) => {
    const bytes = content.bytes.subarray(start, end);
    return isBinary
      ? Array.from(bytes, (byte) => `${byte.toString(16).padStart(2, "0")} `).join("")
      : new TextDecoder().decode(bytes);
  };
  useLayoutEffect(() => {
    const bar = view.current?.querySelector<HTMLElement>(".position");
    if (view.current && bar) view.current.scrollTop = bar.offsetTop - view.current.clientHeight / 2;
  });
  return (
    <pre ref={view} tabIndex={0}>
      {from > 0 && "… "}
      {cuts.map((at, index) => (
        <Fragment key={at}>
          {positions.includes(at) && <span className="position" />}
          {at >= fresh[0] && at < fresh[1] ? (
            <mark>{spelled(at, cuts[index + 1])}</mark>
          ) : (
            spelled(at, cuts[index + 1])
          )}
        </Fragment>
      ))}
      {to < content.length && " …"}
    </pre>
  );
}
