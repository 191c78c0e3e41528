import { DropCause } from "../../../memory/log/drops.ts";
import { ANY_POINTER, INT, LONG, pointerTo, STRING, UCHAR, ULONG, VOID } from "../../../memory/types.ts";
import { Cost } from "../../../memory/workMeter.ts";
import { EOF, fromBytes } from "../../../trace/terminal.ts";
import type { Machine } from "../../run/machine.ts";
import { diskOf } from "./disk.ts";
import { setError } from "../errors.ts";
import { noteFlushOfInput } from "./inputRemarks.ts";
import { STREAM, STREAMS } from "../library.ts";
import { native, perRun, reach, readString, readValue, writeValue } from "../native.ts";
import { checkMember } from "../ranges.ts";
import { failingStream, FileStream, type Stream } from "./streams.ts";

// The functions of `stdio.h` that open, move in and close a file, and those that read and write it in blocks.

const temporaries = perRun(() => ({ count: 0 }));

/** Using a stream the wrong way round is no crash in C. It only fails, so a remark says why. */
function refuse(machine: Machine, stream: Stream, verb: string): void {
  const { remarks, call } = machine.recorder;
  stream.hasFailed = true;
  setError(machine, "EBADF");
  remarks.add({
    kind: "wrong-mode",
    text: `\`${call.text}\` does nothing, because ${stream instanceof FileStream ? `\`${stream.name}\`` : "this stream"} is not open for ${verb}.`,
    fix: "Check the mode that it was opened in.",
  });
}

export function input(machine: Machine, pointer = STREAMS.stdin): Stream {
  const stream = diskOf(machine).stream(pointer);
  if (!stream.canRead) refuse(machine, stream, "reading");
  return stream.canRead ? stream : failingStream();
}

/** Returns how many bytes were written, or EOF. */
export function write(machine: Machine, bytes: string, pointer = STREAMS.stdout): number {
  const disk = diskOf(machine);
  const stream = disk.stream(pointer);
  if (!stream.canWrite) return (refuse(machine, stream, "writing"), EOF);
  disk.write(stream, bytes);
  return bytes.length;
}

function text(machine: Machine, pointer: number): string {
  return fromBytes(readString(machine, pointer));
}

function readBlocks(machine: Machine, buffer: number, size: number, count: number, pointer: number): number {
  const source = input(machine, pointer);
  const bytes: number[] = [];
  while (bytes.length < size * count && source.peek() !== EOF) bytes.push(source.read());
  const { memory, recorder } = machine;
  const address = reach(machine, buffer, bytes.length, "writes");
  memory.work.charge(bytes.length, Cost.textByte);
  memory.drops.within(address, bytes.length, DropCause.overwritten, recorder.call.text);
  bytes.forEach((byte, index) => memory.putByte(address + index, byte));
  for (let at = address & ~7; at < address + bytes.length; at += 8) memory.recoverOrigin(at);
  checkMember(machine, buffer, bytes.length, false);
  return size === 0 ? 0 : Math.floor(bytes.length / size);
}

/** A struct's padding and its strings' unused ends are written as they are, with no warning. */
function writeBlocks(machine: Machine, buffer: number, size: number, count: number, pointer: number): number {
  const { memory } = machine;
  diskOf(machine).stream(pointer);
  const address = reach(machine, buffer, size * count, "reads");
  memory.work.charge(size * count, Cost.textByte);
  memory.exposeWithin(address, size * count);
  let bytes = "";
  for (let at = address; at < address + size * count; at++)
    bytes += String.fromCharCode(Number(memory.read(at, UCHAR)));
  return bytes && write(machine, bytes, pointer) !== EOF ? count : 0;
}

function seek(machine: Machine, pointer: number, offset: number, from: number): number {
  const stream = diskOf(machine).stream(pointer);
  if (!(stream instanceof FileStream)) return (setError(machine, "ESPIPE"), -1);
  stream.flush();
  const position = [0, stream.position, stream.length][from] + offset;
  if (!(position >= 0)) return (setError(machine, "EINVAL"), -1);
  stream.seek(position);
  return 0;
}

function tell(machine: Machine, pointer: number): number {
  const stream = diskOf(machine).stream(pointer);
  return stream instanceof FileStream ? stream.position : (setError(machine, "ESPIPE"), -1);
}

function clearErrors(machine: Machine, pointer: number): void {
  Object.assign(diskOf(machine).stream(pointer), { hasEnded: false, hasFailed: false });
}

function setBuffering(machine: Machine, pointer: number, isBuffered: boolean): number {
  const stream = diskOf(machine).stream(pointer);
  if (stream instanceof FileStream) stream.isBuffered = isBuffered;
  return 0;
}

export const FILES = [
  native("fopen", STREAM, [STRING, STRING], (machine, path, mode) =>
    diskOf(machine).openFile(text(machine, path), text(machine, mode)),
  ),
  native("freopen", STREAM, [STRING, STRING, STREAM], (machine, path, mode, pointer) => {
    const disk = diskOf(machine);
    const [name, how] = [path === 0 ? undefined : text(machine, path), text(machine, mode)];
    if (name === undefined) return pointer;
    disk.close(pointer, true);
    return disk.openFile(name, how, pointer) || (disk.leaveFailing(pointer), 0);
  }),
  native("tmpfile", STREAM, [], (machine) =>
    diskOf(machine).openFile(`temporary ${++temporaries(machine).count}`, "w+b"),
  ),
  native("fclose", INT, [STREAM], (machine, pointer) => diskOf(machine).close(pointer)),
  native("fflush", INT, [STREAM], (machine, pointer) => {
    if (pointer === STREAMS.stdin) noteFlushOfInput(machine);
    return pointer === 0 ? diskOf(machine).flushAll() : diskOf(machine).stream(pointer).flush();
  }),
  native("fread", ULONG, [ANY_POINTER, ULONG, ULONG, STREAM], readBlocks),
  native("fwrite", ULONG, [ANY_POINTER, ULONG, ULONG, STREAM], writeBlocks),
  ...["fseek", "fseeko"].map((name) => native(name, INT, [STREAM, LONG, INT], seek)),
  ...["ftell", "ftello"].map((name) => native(name, LONG, [STREAM], tell)),
  native("rewind", VOID, [STREAM], (machine, pointer) => {
    seek(machine, pointer, 0, 0);
    clearErrors(machine, pointer);
  }),
  native("fgetpos", INT, [STREAM, pointerTo(LONG)], (machine, pointer, out) =>
    writeValue(machine, out, LONG, tell(machine, pointer)),
  ),
  native("fsetpos", INT, [STREAM, pointerTo(LONG)], (machine, pointer, at) =>
    seek(machine, pointer, Number(readValue(machine, at, LONG)), 0),
  ),
  native("feof", INT, [STREAM], (machine, pointer) => Number(diskOf(machine).stream(pointer).hasEnded)),
  native("ferror", INT, [STREAM], (machine, pointer) => Number(diskOf(machine).stream(pointer).hasFailed)),
  native("clearerr", VOID, [STREAM], clearErrors),
  ...["remove", "unlink"].map((name) =>
    native(name, INT, [STRING], (machine, path) => diskOf(machine).move(text(machine, path))),
  ),
  native("rename", INT, [STRING, STRING], (machine, path, newPath) =>
    diskOf(machine).move(text(machine, path), text(machine, newPath)),
  ),
  native("access", INT, [STRING, INT], (machine, path) =>
    diskOf(machine).exists(text(machine, path)) ? 0 : (setError(machine, "ENOENT"), -1),
  ),
  native("setbuf", VOID, [STREAM, ANY_POINTER], (machine, pointer, buffer) =>
    setBuffering(machine, pointer, buffer !== 0),
  ),
  native("setvbuf", INT, [STREAM, ANY_POINTER, INT, ULONG], (machine, pointer, _, mode) =>
    setBuffering(machine, pointer, mode === 0),
  ),
];
