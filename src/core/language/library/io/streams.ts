import { Fault } from "../../../memory/fault.ts";
import { LIMITS } from "../../../memory/limits.ts";
import type { FileBytes } from "../../../trace/fileBytes.ts";
import { FileEvent, type FileLog } from "../../../trace/fileLog.ts";
import { EOF, type Terminal } from "../../../trace/terminal.ts";

// What a `FILE *` stands for: the terminal, or one of the program's files.

export interface Stream {
  readonly canRead: boolean;
  readonly canWrite: boolean;
  /** What `feof` and `ferror` give. */
  hasEnded: boolean;
  hasFailed: boolean;
  /** The next byte or EOF. Reading also moves past it. */
  peek(): number;
  read(): number;
  unread(byte: number): void;
  write(bytes: string): void;
  flush(): void;
}

export class TerminalStream implements Stream {
  readonly canRead: boolean;
  readonly canWrite: boolean;
  hasEnded = false;
  hasFailed = false;
  private readonly terminal: Terminal;
  private readonly isError: boolean;

  constructor(terminal: Terminal, name: "stdin" | "stdout" | "stderr") {
    this.terminal = terminal;
    this.canRead = name === "stdin";
    this.canWrite = !this.canRead;
    this.isError = name === "stderr";
  }

  peek(): number {
    const byte = this.terminal.peek();
    this.hasEnded ||= byte === EOF;
    return byte;
  }

  read(): number {
    return this.peek() === EOF ? EOF : this.terminal.read();
  }

  unread(byte: number): void {
    this.hasEnded = false;
    this.terminal.unread(byte);
  }

  write(bytes: string): void {
    this.terminal.write(bytes, this.isError);
  }

  flush(): void {}
}

export function failingStream(): Stream {
  const nothing = () => EOF;
  return {
    canRead: false,
    canWrite: false,
    hasEnded: false,
    hasFailed: false,
    peek: nothing,
    read: nothing,
    unread: nothing,
    write: nothing,
    flush: nothing,
  };
}

/** glibc's buffer. What a stream writes reaches the file, and so another stream, only when this fills or is flushed. */
const BUFFER = 4096;

export class FileStream implements Stream {
  readonly canRead: boolean;
  readonly canWrite: boolean;
  readonly name: string;
  hasEnded = false;
  hasFailed = false;
  isBuffered = true;
  private readonly id: number;
  private readonly file: FileBytes;
  private readonly log: FileLog;
  private readonly appends: boolean;
  /** Where the next byte is read, or the first of `pending` goes. */
  private offset: number;
  private pending = "";
  private pushedBack: number[] = [];

  constructor(id: number, name: string, mode: string, file: FileBytes, log: FileLog) {
    this.id = id;
    this.name = name;
    this.file = file;
    this.log = log;
    this.canRead = mode.startsWith("r") || mode.includes("+");
    this.canWrite = !mode.startsWith("r") || mode.includes("+");
    this.appends = mode.startsWith("a");
    this.offset = this.appends && !this.canRead ? file.length : 0;
    log.addNamed(FileEvent.open, id, name, mode);
    if (this.offset > 0) this.logMove();
  }

  get position(): number {
    return this.offset + this.pending.length - this.pushedBack.length;
  }

  get length(): number {
    return this.file.length;
  }

  /** The next few bytes, for a message. */
  get upcoming(): string {
    return String.fromCharCode(...this.file.bytes.subarray(this.offset, this.offset + 64));
  }

  peek(): number {
    if (this.pending) this.flush();
    const byte = this.pushedBack.at(-1) ?? (this.hasEnded ? undefined : this.file.at(this.offset));
    this.hasEnded ||= byte === undefined;
    return byte ?? EOF;
  }

  read(): number {
    const byte = this.peek();
    if (byte !== EOF && this.pushedBack.pop() === undefined) this.offset++;
    this.logMove();
    return byte;
  }

  unread(byte: number): void {
    this.hasEnded = false;
    this.pushedBack.push(byte);
    this.logMove();
  }

  write(bytes: string): void {
    if (!this.pending) this.offset = this.appends ? this.file.length : this.position;
    this.pushedBack = [];
    if (this.position + bytes.length > LIMITS.fileBytes) throw tooMuchWritten();
    this.log.add(FileEvent.write, this.id, this.position, bytes);
    this.pending += bytes;
    if (!this.isBuffered || this.pending.length > BUFFER) this.flush();
  }

  flush(): void {
    const { pending } = this;
    if (!pending) return;
    if (this.appends) this.offset = this.file.length;
    this.file.write(
      this.offset,
      new Uint8Array(pending.length).map((_, at) => pending.charCodeAt(at)),
    );
    this.offset += pending.length;
    this.pending = "";
  }

  seek(position: number): void {
    this.flush();
    this.offset = position;
    this.pushedBack = [];
    this.hasEnded = false;
    this.logMove();
  }

  close(): void {
    this.flush();
    this.log.add(FileEvent.close, this.id);
  }

  private logMove(): void {
    this.log.add(FileEvent.move, this.id, Math.min(this.position, LIMITS.fileBytes));
  }
}

export function tooMuchWritten(): Fault {
  return new Fault("memory-limit", {
    message: `The run has written ${LIMITS.fileBytes / 2 ** 20} MiB to its files, the most that is kept.`,
    fix: "Look for a loop that writes and never ends.",
  });
}
