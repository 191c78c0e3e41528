import { plainLines } from "./text.ts";
import { decodeAs, guessCodePage } from "./codePages.ts";

/** A saved file as text: UTF-8, UTF-16 with or without its mark, or else a legacy code page, given or guessed. */
export function decodeFile(bytes: Uint8Array, encoding?: string): string {
  return plainLines(asUnicode(bytes) ?? decodeAs(encoding ?? guessCodePage([bytes]).name, bytes));
}

/** Undefined if it is in no form of Unicode. */
export function asUnicode(bytes: Uint8Array, mayLackMark = true): string | undefined {
  const zeros = [0, 0];
  if (mayLackMark) bytes.subarray(0, 256).forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const many = Math.min(bytes.length, 256) / 4;
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || zeros[1] > many)
    return new TextDecoder("utf-16le").decode(bytes);
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || zeros[0] > many)
    return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
