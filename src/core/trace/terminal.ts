import { addRow, createTable } from "../memory/log/column.ts";
import { type Clock, Fault } from "../memory/fault.ts";
import { LIMITS } from "../memory/limits.ts";
import type { TypedInput } from "./recording.ts";

/** Thrown to pause a run whose input has run out but has not ended. */
export class AwaitingInput extends Error {}

export interface TerminalOptions {
  /** The next line of input with its newline; null at the end of input; undefined if none is typed yet. */
  readLine?: () => string | null | undefined;
  /** Told of output as it is written, and of whether it went to `stderr`. */
  onOutput?: (bytes: Uint8Array, isError: boolean) => void;
}

export const EOF = -1;

/** Text as its UTF-8 bytes, one per character: the form in which C's strings are handled. */
export function toBytes(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");
}

export function fromBytes(bytes: string): string {
  return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
}

/** A run's standard streams. */
export class Terminal {
  readonly prints = createTable(["step", "end", "isError"]);
  readonly inputs: TypedInput[] = [];
  hasEnded = false;
  /** How many bytes of input have been read. */
  consumed = 0;
  private buffer = new Uint8Array(256);
  private length = 0;
  private pending = "";
  private position = 0;
  private readonly clock: Clock;
  private readonly options: TerminalOptions;

  constructor(clock: Clock, options: TerminalOptions) {
    this.clock = clock;
    this.options = options;
  }

  get output(): Uint8Array {
    return this.buffer.slice(0, this.length);
  }

  /** What has been typed but not yet read. */
  get buffered(): string {
    return this.pending.slice(this.position);
  }

  write(bytes: string, isError = false): void {
    const start = this.length;
    const end = start + bytes.length;
    if (end > LIMITS.outputBytes) {
      throw new Fault("memory-limit", {
        message: `The run has printed ${LIMITS.outputBytes / 2 ** 20} MiB, the most that is kept.`,
        fix: "Look for a loop that prints and never ends.",
      });
    }
    if (end > this.buffer.length) {
      const grown = new Uint8Array(end * 2);
      grown.set(this.buffer);
      this.buffer = grown;
    }
    for (let index = 0; index < bytes.length; index++) this.buffer[start + index] = bytes.charCodeAt(index);
    this.length = end;
    addRow(this.prints, { step: this.clock.step, end, isError: Number(isError) });
    this.options.onOutput?.(this.buffer.subarray(start, end), isError);
  }

  peek(): number {
    while (this.position >= this.pending.length) {
      const line = this.hasEnded || !this.options.readLine ? null : this.options.readLine();
      if (line === undefined) throw new AwaitingInput();
      if (line === null) {
        this.hasEnded = true;
        return EOF;
      }
      this.inputs.push({ step: this.clock.step, outputEnd: this.length, text: line });
      this.pending = toBytes(line);
      this.position = 0;
    }
    return this.pending.charCodeAt(this.position);
  }

  read(): number {
    const byte = this.peek();
    if (byte === EOF) return EOF;
    this.position++;
    this.consumed++;
    return byte;
  }

  unread(byte: number): void {
    this.pending = String.fromCharCode(byte) + this.buffered;
    this.position = 0;
  }
}
