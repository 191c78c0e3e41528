import type { ProgramFile } from "./lines.ts";

/** The bytes of a file that can grow. */
export class FileBytes {
  length: number;
  private data: Uint8Array;

  constructor(data: Uint8Array = new Uint8Array()) {
    this.data = data;
    this.length = data.length;
  }

  static of({ text, isBinary }: ProgramFile): FileBytes {
    return new FileBytes(
      isBinary
        ? new Uint8Array(text.length).map((_, at) => text.charCodeAt(at))
        : new TextEncoder().encode(text),
    );
  }

  get bytes(): Uint8Array {
    return this.data.subarray(0, this.length);
  }

  at(position: number): number | undefined {
    return position < this.length ? this.data[position] : undefined;
  }

  /** A gap before the position reads as zeros. */
  write(position: number, bytes: Uint8Array): void {
    const end = position + bytes.length;
    if (end > this.data.length) {
      const grown = new Uint8Array(end * 2);
      grown.set(this.bytes);
      this.data = grown;
    }
    this.data.set(bytes, position);
    this.length = Math.max(this.length, end);
  }

  clear(): void {
    this.data = new Uint8Array();
    this.length = 0;
  }
}
