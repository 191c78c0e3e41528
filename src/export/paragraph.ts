import { textWidth } from "../scene/marks.ts";
import { MONOSPACE, SANS } from "../views/svg.ts";
import { element, escapeMarkup } from "../views/markup.ts";

export interface TextBox {
  x: number;
  y: number;
  width: number;
  height: number;
  size: number;
  fill: string;
  weight?: number;
}

interface Word {
  text: string;
  isCode: boolean;
}

const LEADING = 1.3;
const SMALLEST = 13;
/** Inter runs a little narrower than the monospaced font, by which text is measured. */
const SANS_SHARE = 0.88;

function wrap(words: Word[], width: number, size: number): Word[][] {
  const lines: Word[][] = [[]];
  let used = 0;
  for (const word of words) {
    const length = textWidth(word.text, size) * (word.isCode ? 1 : SANS_SHARE);
    if (used + length > width && used > 0) {
      lines.push([]);
      used = 0;
    }
    lines[lines.length - 1].push(word);
    used += length;
  }
  return lines;
}

/** SVG has no text flow, so this wraps text with backticked code, and shrinks it until it fits its box. */
export function paragraph(
  text: string,
  { x, y, width, height, size: wanted, fill, weight }: TextBox,
): string {
  const words = text
    .split(/`([^`]+)`/)
    .flatMap((part, index) =>
      (part.match(/\S{1,60}\s*|\s+/gu) ?? []).map((word) => ({ text: word, isCode: index % 2 === 1 })),
    );
  const room = (size: number) => Math.max(Math.floor(height / (size * LEADING)), 1);
  let size = wanted;
  while (size > SMALLEST && wrap(words, width, size).length > room(size)) size--;
  const lines = wrap(words, width, size);
  if (lines.splice(room(size)).length > 0) lines.at(-1)?.push({ text: "…", isCode: false });
  const written = lines.map((line, index) => {
    const spans = line.map((word) =>
      word.isCode
        ? element("tspan", { "font-family": MONOSPACE }, escapeMarkup(word.text))
        : escapeMarkup(word.text),
    );
    return element("text", { x, y: y + size * (1 + index * LEADING) }, spans.join(""));
  });
  return element(
    "g",
    { "font-family": SANS, "font-size": size, "font-weight": weight, fill },
    written.join(""),
  );
}
