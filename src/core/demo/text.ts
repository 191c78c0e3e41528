/** A saved file as text: UTF-8, UTF-16 with or without its mark, or else Windows-1252. */
export function decodeFile(bytes: Uint8Array): string {
  return plainLines(decode(bytes));
}

/** Without a byte-order mark, and with each line ended by a line feed. */
export function plainLines(text: string): string {
  return text.replace(/^\ufeff+/, "").replace(/\r{1,2}\n|[\r\u2028\u2029\v]/g, "\n");
}

/** Blanks a Markdown fence around the code, and the prose outside it, so that lines keep their numbers. */
export function withoutFence(text: string): string {
  const lines = text.split("\n");
  const isFence = (line: string) => /^\s*(```|~~~)[`~\w+ .={}"-]*$/.test(line);
  const open = lines.findIndex(isFence);
  if (open < 0 || lines.slice(0, open).some((line) => /[;{]\s*$|\/\*|^\s*#\s*(pragma|include)/.test(line)))
    return text;
  const close = lines.findLastIndex(isFence);
  return lines
    .map((line, index) => (index > open && (index < close || close === open) ? line : ""))
    .join("\n");
}

/** Node's decoder for Windows-1252 treats it as Latin-1, so its own range is spelled out. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function decode(bytes: Uint8Array): string {
  const zeros = [0, 0];
  bytes.subarray(0, 256).forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const many = Math.min(bytes.length, 256) / 4;
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || zeros[1] > many)
    return new TextDecoder("utf-16le").decode(bytes);
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || zeros[0] > many)
    return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join("");
  }
}
