import { filesOf } from "../../core/demo/link.ts";
import {
  demoOfFiles,
  type Entry,
  type Intake,
  IntakeError,
  isSkipped,
  isZip,
  MOST_BYTES,
  MOST_ZIP_BYTES,
  skippedNote,
  takeIn,
  tooMuch,
  unzipped,
} from "../../core/demo/intake.ts";
import { LIMITS } from "../../core/memory/limits.ts";
import { isCodeName, isSourceName } from "../../core/trace/lines.ts";
import { keepDraft, openDemo } from "../../store/drafts.ts";
import { addFiles } from "../../store/files.ts";
import { getState, notify, setState, subscribe } from "../../store/store.ts";

// Opens the files, folders and zips that are picked or dropped.

export interface Picked {
  path: string;
  file: File;
}

const DEEPEST_FOLDER = 12;

export function openPicked(picked: Picked[], skipped: string[] = []): Promise<void> {
  return take(picked, skipped, ({ files }) => {
    const demo = demoOfFiles(files);
    if (demo.source.includes("\0")) throw new IntakeError("It is not a text file.");
    if (demo.source.length > LIMITS.sourceBytes)
      throw new IntakeError(`A demo can be at most ${LIMITS.sourceBytes / 1024} KiB.`);
    openDemo(demo);
    keepDraft();
    return true;
  });
}

export function addPicked(picked: Picked[]): Promise<void> {
  return take(picked, [], ({ files }) => files.length > 0 && addFiles(files));
}

/** `accept` returns whether it took the files. It is called again if the user names another code page. */
async function take(
  picked: Picked[],
  passedOver: string[],
  accept: (intake: Intake) => boolean,
): Promise<void> {
  const subject = picked.length === 1 ? picked[0].path : "The files";
  const attempt = async (run: () => void | Promise<void>) => {
    try {
      await run();
    } catch (error) {
      if (!(error instanceof IntakeError || error instanceof DOMException)) throw error;
      const reason = error instanceof IntakeError ? error.message : "A file cannot be read.";
      notify(`${subject} ${picked.length === 1 ? "was" : "were"} not opened. ${reason}`);
    }
  };
  await attempt(async () => {
    const { entries, skipped } = await read(picked);
    const decode = (encoding?: string) => {
      const intake = takeIn(entries, encoding);
      const left = [...passedOver, ...skipped, ...intake.skipped];
      if (!accept(intake) && intake.files.length > 0) return;
      const name = encoding ?? intake.unsure;
      if (left.length > 0 && !encoding) mention(skippedNote(left));
      else notify(undefined);
      setState({
        codePage:
          name === undefined ? undefined : { name, change: (other) => void attempt(() => decode(other)) },
      });
    };
    decode();
  });
}

/** A notice that needs no answer. It lies over the headline, so it goes once the user steps or opens a dialog. */
function mention(notice: string): void {
  notify(notice);
  const stop = subscribe((state, before) => {
    const hasMovedOn = state.dialog || (state.stage === before.stage && state.step !== before.step);
    if (state.notice === notice && !hasMovedOn) return;
    stop();
    if (state.notice === notice) notify(undefined);
  });
}

async function read(picked: Picked[]): Promise<{ entries: Entry[]; skipped: string[] }> {
  const entryOf = async ({ path, file }: Picked) => ({
    path,
    bytes: new Uint8Array(await file.arrayBuffer()),
  });
  const [first] = picked;
  if (picked.length === 1 && isZip(first.path)) {
    if (first.file.size > MOST_ZIP_BYTES) throw tooMuch();
    return unzipped(await entryOf(first));
  }
  // The folder that was handed in may itself be called `build`.
  const isLeft = ({ path }: Picked) => picked.length > 1 && isSkipped(path.replace(/^[^/]*\//, ""));
  const kept = picked.filter((each) => !isLeft(each));
  if (kept.length > LIMITS.files || kept.reduce((sum, { file }) => sum + file.size, 0) > MOST_BYTES)
    throw tooMuch();
  return {
    entries: await Promise.all(kept.map(entryOf)),
    skipped: picked.filter(isLeft).map(({ path }) => path),
  };
}

/** Opens what is dropped anywhere on the page. Returns what stops that. */
export function acceptDroppedFiles(): () => void {
  const controller = new AbortController();
  const accept = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    // The editor would paste the file into the script.
    event.stopPropagation();
    if (event.type === "drop") void openDropped(event.dataTransfer);
  };
  for (const type of ["dragover", "drop"] as const)
    addEventListener(type, accept, { capture: true, signal: controller.signal });
  return () => controller.abort();
}

async function openDropped({ items, files }: DataTransfer): Promise<void> {
  const roots = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  const hasFolder = roots.some(({ isDirectory }) => isDirectory);
  const [picked, skipped]: [Picked[], string[]] = [
    hasFolder ? [] : [...files].map((file) => ({ path: file.name, file })),
    [],
  ];
  try {
    if (hasFolder) for (const root of roots) await gather(root, picked, skipped);
  } catch {
    return notify("The folder was not opened, because it cannot be read.");
  }
  if (picked.length === 0) return notify("There is no file in what was dropped.");
  return !hasFolder && picked.every(belongsToDemo) ? addPicked(picked) : openPicked(picked, skipped);
}

/** A header, or data that the program names, joins the program that is open. */
function belongsToDemo({ path }: Picked): boolean {
  const { lab, demo } = getState().draft;
  return (
    lab === "c" &&
    !isSourceName(path) &&
    (isCodeName(path) || filesOf(demo).some(({ text }) => text.includes(`${path}"`)))
  );
}

async function gather(entry: FileSystemEntry, picked: Picked[], skipped: string[], depth = 0): Promise<void> {
  const path = entry.fullPath.slice(1);
  if (entry.isFile)
    return void picked.push({
      path,
      file: await new Promise((...settle) => (entry as FileSystemFileEntry).file(...settle)),
    });
  if (depth > DEEPEST_FOLDER || (depth > 0 && isSkipped(`${entry.name}/`)))
    return void skipped.push(`${path}/`);
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const next = () => new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle));
  // Far past the limit there is no need to read on.
  for (let batch = await next(); batch.length > 0 && picked.length < 10 * LIMITS.files; batch = await next())
    for (const child of batch) await gather(child, picked, skipped, depth + 1);
}
