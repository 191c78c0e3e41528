import type { DemoRecording } from "../../core/demo/record.ts";
import { countUpTo } from "../../core/memory/log/column.ts";
import { FileBytes } from "../../core/trace/fileBytes.ts";
import { FileEvent } from "../../core/trace/fileLog.ts";

/** A file that the program has opened, as it stands at one step. What a stream still buffers counts as written. */
export interface FileState {
  name: string;
  content: FileBytes;
  /** The streams that are open on it. */
  streams: Map<number, { mode: string; position: number }>;
  isChanged: boolean;
  /** The last step that used it, and what that wrote. */
  usedAt: number;
  written?: { step: number; from: number; to: number };
}

interface Progress {
  applied: number;
  files: Map<string, FileState>;
  byStream: Map<number, FileState>;
}

/** Playing goes forward, so the replay carries on from where it was. */
const replays = new WeakMap<DemoRecording, Progress>();

/** They are good until this is next asked. */
export function filesAt(recording: DemoRecording, step: number): FileState[] {
  const count = countUpTo(recording.fileHistory.events.step, step);
  let progress = replays.get(recording);
  if (!progress || progress.applied > count)
    replays.set(recording, (progress = { applied: 0, files: new Map(), byStream: new Map() }));
  while (progress.applied < count) apply(recording, progress, progress.applied++);
  return [...progress.files.values()].filter(({ usedAt }) => usedAt >= 0);
}

function apply(
  { fileHistory: { events, names, bytes }, files: given }: DemoRecording,
  { files, byStream }: Progress,
  index: number,
): void {
  const [step, kind, stream, value] = [
    events.step[index],
    events.kind[index],
    events.stream[index],
    events.value[index],
  ];
  const named = (name: string): FileState => {
    const original = given.find((file) => file.name === name);
    return (
      files.get(name) ?? {
        name,
        content: original ? FileBytes.of(original) : new FileBytes(),
        streams: new Map(),
        isChanged: false,
        usedAt: -1,
      }
    );
  };
  if (kind === FileEvent.remove || kind === FileEvent.rename) {
    const [name, newName] = names[value];
    const file = named(name);
    // What takes its place is empty and unlisted, so that the program's own file of that name does not come back.
    files.set(name, { name, content: new FileBytes(), streams: new Map(), isChanged: true, usedAt: -1 });
    if (newName) files.set(newName, Object.assign(file, { name: newName, isChanged: true, usedAt: step }));
    return;
  }
  if (kind === FileEvent.open) {
    const [name, mode] = names[value];
    const opened = named(name);
    if (mode.startsWith("w")) Object.assign(opened, { content: new FileBytes(), isChanged: true });
    opened.streams.set(stream, { mode, position: 0 });
    files.set(name, opened);
    byStream.set(stream, opened);
  }
  const file = byStream.get(stream);
  const open = file?.streams.get(stream);
  if (!file || !open) return;
  file.usedAt = step;
  if (kind === FileEvent.close) file.streams.delete(stream);
  if (kind === FileEvent.move) open.position = value;
  if (kind !== FileEvent.write) return;
  const piece = bytes.subarray(events.end[index - 1] ?? 0, events.end[index]);
  file.content.write(value, piece);
  open.position = value + piece.length;
  file.isChanged = true;
  file.written = { step, from: file.written?.step === step ? file.written.from : value, to: open.position };
}
