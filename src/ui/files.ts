import { demoOf } from "../core/demo/link.ts";
import { decodeFile } from "../core/demo/text.ts";
import { LIMITS } from "../core/memory/limits.ts";
import { keepDraft, openDemo } from "../store/drafts.ts";
import { notify } from "../store/store.ts";

/** No encoding takes more bytes than this for a character. */
const WIDEST_CHARACTER = 4;

export async function openFile(file: File | undefined): Promise<void> {
  if (!file) return;
  const refuse = (reason: string) => notify(`${file.name} was not opened: ${reason}.`);
  const tooLarge = `a demo can be at most ${LIMITS.sourceBytes / 1024} KiB`;
  if (file.size > LIMITS.sourceBytes * WIDEST_CHARACTER) return refuse(tooLarge);
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return refuse("it cannot be read");
  const source = decodeFile(new Uint8Array(bytes));
  if (source.includes("\0")) return refuse("it is not a text file");
  if (source.length > LIMITS.sourceBytes) return refuse(tooLarge);
  openDemo(demoOf(source));
  keepDraft();
}

/** Opens a file dropped anywhere on the page. Returns what stops that. */
export function acceptDroppedFiles(): () => void {
  const controller = new AbortController();
  const accept = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    // The editor would paste the file into the script.
    event.stopPropagation();
    if (event.type === "drop") void openFile(event.dataTransfer.files[0]);
  };
  for (const type of ["dragover", "drop"] as const)
    addEventListener(type, accept, { capture: true, signal: controller.signal });
  return () => controller.abort();
}

export function download(name: string, content: Blob): void {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(content),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The first heading of a demo's text, which need not run. */
export function titleIn(source: string): string {
  return /^\s*\/\/\/\s*#+\s*(.+)/m.exec(source)?.[1] ?? "Untitled demo";
}

export function fileStem(source: string): string {
  return (
    titleIn(source)
      .toLowerCase()
      .match(/[\p{L}\d]+/gu)
      ?.slice(0, 8)
      .join("-") ?? "demo"
  );
}
