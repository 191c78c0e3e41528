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

/** A guess for where the text is not parsed. It passes over a line that a comment or a string has begun in. */
export function seemsToDefineMain(text: string): boolean {
  return /^[^/*"\n]*\bmain\s*\(/m.test(text);
}
