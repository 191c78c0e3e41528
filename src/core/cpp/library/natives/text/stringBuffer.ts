import type { Stream } from "../../../../language/library/io/streams.ts";
import { Fault } from "../../../../memory/fault.ts";
import { LIMITS } from "../../../../memory/limits.ts";
import { EOF } from "../../../../trace/terminal.ts";

/** The text of a string stream, which is read at one position and written at another. */
export class StringBuffer implements Stream {
  readonly canRead: boolean;
  readonly canWrite: boolean;
  hasEnded = false;
  hasFailed = false;
  text = "";
  readAt = 0;
  writeAt = 0;
  private readonly startsAtEnd: boolean;

  constructor(canRead: boolean, canWrite: boolean, startsAtEnd: boolean) {
    this.canRead = canRead;
    this.canWrite = canWrite;
    this.startsAtEnd = startsAtEnd;
  }

  reset(text: string): void {
    this.text = text;
    this.readAt = 0;
    this.writeAt = this.startsAtEnd ? text.length : 0;
  }

  peek(): number {
    return this.readAt < this.text.length ? this.text.charCodeAt(this.readAt) : EOF;
  }

  read(): number {
    return this.readAt < this.text.length ? this.text.charCodeAt(this.readAt++) : EOF;
  }

  unread(byte: number): void {
    this.readAt--;
    if (this.peek() !== byte) this.overwrite(this.readAt, String.fromCharCode(byte));
  }

  write(bytes: string): void {
    if (this.writeAt + bytes.length > LIMITS.outputBytes)
      throw new Fault("memory-limit", {
        message: `A string stream has been given ${LIMITS.outputBytes / 2 ** 20} MiB, the most that it holds.`,
        fix: "Look for a loop that writes and never ends.",
      });
    this.overwrite(this.writeAt, bytes);
    this.writeAt += bytes.length;
  }

  flush(): void {}

  private overwrite(at: number, bytes: string): void {
    const { text } = this;
    this.text = at === text.length ? text + bytes : text.slice(0, at) + bytes + text.slice(at + bytes.length);
  }
}
