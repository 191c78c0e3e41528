import { BlockKind } from "../../../memory/blocks.ts";
import { Fault } from "../../../memory/fault.ts";
import { LIMITS } from "../../../memory/limits.ts";
import { blockOf, WILD } from "../../../memory/pointer.ts";
import { badAccess } from "../../../memory/diagnose/diagnose.ts";
import { FileBytes } from "../../../trace/fileBytes.ts";
import { FileEvent } from "../../../trace/fileLog.ts";
import { baseName, fileIndexOf, folderOf, normalised } from "../../../trace/lines.ts";
import type { Machine } from "../../run/machine.ts";
import { suggestion } from "../../sourceError.ts";
import { setError } from "../errors.ts";
import { STREAMS } from "../library.ts";
import { misuse, perRun } from "../native.ts";
import { failingStream, FileStream, type Stream, TerminalStream, tooMuchWritten } from "./streams.ts";

/** A run's files and open streams. They start as the program's own files, and never touch a real disk. */
export class Disk {
  private readonly machine: Machine;
  private readonly files: Map<string, FileBytes>;
  /** By the pointer that stands for each. A closed one stays, for the message if it is used. */
  private readonly streams = new Map<number, { stream: Stream; closedBy?: { step: number; line: number } }>();
  private opened = 0;
  private open = 0;
  private written = 0;

  constructor(machine: Machine) {
    const { terminal } = machine.recorder;
    this.machine = machine;
    this.files = new Map(machine.environment.files.map((file) => [file.name, FileBytes.of(file)]));
    for (const name of ["stdin", "stdout", "stderr"] as const)
      this.streams.set(STREAMS[name], { stream: new TerminalStream(terminal, name) });
  }

  /** The open stream that a pointer stands for. */
  stream(pointer: number, isClosing = false): Stream {
    const { machine } = this;
    const { call } = machine.recorder;
    const { stream, closedBy } = this.streams.get(pointer) ?? {};
    if (stream && !closedBy) return stream;
    if (closedBy) {
      const name = stream instanceof FileStream ? `\`${stream.name}\`` : "a stream";
      throw new Fault(isClosing ? "double-free" : "use-after-free", {
        title: isClosing ? "Closed twice" : "Use after close",
        message: `\`${call.text}\` ${isClosing ? "closes" : "uses"} ${name}, which was closed on line ${closedBy.line}.`,
        fix: isClosing ? "Close each file once." : "Close a file after its last use, or open it again.",
        related: [{ label: `Closed on line ${closedBy.line}`, step: closedBy.step }],
      });
    }
    if (pointer === WILD) throw badAccess(machine.memory, pointer, 1, call);
    if (pointer !== 0)
      throw misuse(
        machine,
        "gets something that is not a file where it needs one",
        "Pass what `fopen` returned, or `stdin`, `stdout` or `stderr`. Check the order of the arguments.",
      );
    throw new Fault("null-dereference", {
      message: `\`${call.text}\` needs a file, but gets NULL.`,
      fix: "Test what `fopen` returns before using it.",
    });
  }

  /** Returns the stream's pointer, which is `given` if it takes that one's place, or 0 on failure. */
  openFile(path: string, mode: string, given = 0, outcome = "gives NULL"): number {
    const { machine } = this;
    const { fileLog, memory } = machine.recorder;
    const name = this.nameOf(path);
    const existing = this.files.get(name);
    const isFolder = [...this.files.keys()].some((each) => each.startsWith(`${name}/`));
    const error =
      (!/^[rwa]/.test(mode) && "EINVAL") ||
      (isFolder && "EISDIR") ||
      ((!name || (!existing && mode.startsWith("r"))) && "ENOENT") ||
      (existing && mode.includes("x") && "EEXIST") ||
      (this.open >= LIMITS.openFiles && "EMFILE");
    if (error === "ENOENT") this.remarkOnMissing(path, outcome);
    if (error) return (setError(machine, error), 0);
    const file = existing ?? new FileBytes();
    this.files.set(name, file);
    if (mode.startsWith("w")) file.clear();
    const pointer = given || memory.heap.allocate(1, { name: `file ${name}` }, BlockKind.code);
    this.streams.set(pointer, { stream: new FileStream(this.opened++, name, mode, file, fileLog) });
    this.open++;
    return pointer;
  }

  /** With `isReopened`, the pointer is about to stand for another stream. */
  close(pointer: number, isReopened = false): void {
    const { recorder, memory } = this.machine;
    const stream = this.stream(pointer, !isReopened);
    if (stream instanceof FileStream) {
      stream.close();
      this.open--;
    }
    this.streams.set(pointer, { stream, closedBy: { step: recorder.step, line: recorder.line() } });
    if (blockOf(pointer) !== 0 && !isReopened) memory.blocks.end(blockOf(pointer));
  }

  /** A stream that could not be opened again stays, and only fails. */
  leaveFailing(pointer: number): void {
    this.streams.set(pointer, { stream: failingStream() });
  }

  write(stream: Stream, bytes: string): void {
    if (stream instanceof FileStream && (this.written += bytes.length) > LIMITS.fileBytes)
      throw tooMuchWritten();
    stream.write(bytes);
  }

  flushAll(): void {
    for (const { stream } of this.streams.values()) stream.flush();
  }

  exists(path: string): boolean {
    return this.files.has(this.nameOf(path));
  }

  /** Without a new path, the file is removed. Returns 0, or -1 on failure. */
  move(path: string, newPath?: string): number {
    const name = this.nameOf(path);
    const file = this.files.get(name);
    if (!file) return (setError(this.machine, "ENOENT"), -1);
    const newName = newPath === undefined ? undefined : this.nameOf(newPath);
    this.files.delete(name);
    if (newName !== undefined) this.files.set(newName, file);
    this.machine.recorder.fileLog.addNamed(
      newName === undefined ? FileEvent.remove : FileEvent.rename,
      0,
      name,
      newName,
    );
    return 0;
  }

  /** A program is run from its folder, or from that of the source that is running. The root is neither. */
  private nameOf(path: string): string {
    if (path.startsWith("/")) return `/${normalised(path)}`;
    const { environment, recorder } = this.machine;
    const beside = normalised(folderOf(environment.files[fileIndexOf(recorder.line())].name) + path);
    return !this.files.has(normalised(path)) && this.files.has(beside) ? beside : normalised(path);
  }

  private remarkOnMissing(path: string, outcome: string): void {
    const { remarks, call } = this.machine.recorder;
    const name = path.replace(/.*[/\\:]/, "").toLowerCase();
    const alike = [...this.files.keys()].find((each) => baseName(each).toLowerCase() === name);
    const separator = path.includes("\\") ? " As on Linux, `\\` does not separate folders." : "";
    const hint = alike ? ` It does have \`${alike}\`.${separator}` : suggestion(path, this.files.keys());
    remarks.add({
      kind: "missing-file",
      path,
      alike,
      text: `\`${call.text}\` ${outcome}, because the program has no file \`${path.replaceAll("`", "'")}\`.${hint}`,
      fix: alike
        ? `If that is the one, open it as \`"${alike}"\`.`
        : "Add the file: drop it on the page, or put it in the folder that you run.",
    });
  }
}

export const diskOf = perRun((machine) => new Disk(machine));
