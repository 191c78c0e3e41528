import { visible } from "../core/memory/valueText.ts";
import { type Rect, textWidth } from "../scene/marks.ts";
import type { Colour } from "../scene/palette.ts";
import type { RunningCall } from "../scene/read/running.ts";
import { dedented, tokensOf } from "../scene/read/syntax.ts";
import { shorten } from "../scene/read/values.ts";
import { element, escapeMarkup } from "../views/markup.ts";
import type { Paint } from "../views/svg.ts";

const TOKEN_COLOURS = { comment: "muted", literal: "green", keyword: "purple" } as const;
const LARGEST = 17;
const SMALLEST = 12;
const LEADING = 1.6;
const BASELINE = 1.15;
const PADDING = 14;
const OUTPUT_SIZE = 15;
const OUTPUT_PITCH = 20;
const LONGEST_LINE = 52;

/** Breaks a long line at spaces, and indents what follows. */
function wrapped(line: string): string[] {
  if (line.length <= LONGEST_LINE || line.trimStart().startsWith("//")) return [line];
  const indent = " ".repeat(Math.min(line.search(/\S/), 12) + 4);
  const [first, ...rest] =
    line.match(new RegExp(`.{1,${LONGEST_LINE - indent.length}}(?= |$)|\\S+`, "g")) ?? [];
  return [first ?? "", ...rest.map((part) => indent + part.trimStart())];
}

/** The running routine for a slide, with its current line lit. Captions are left out: they head the slide. */
export function listingMarkup(calls: RunningCall[], panel: Rect, paint: Paint): string {
  const { x, y, width, height } = panel;
  const { source, firstLine, lastLine, current } = calls[calls.length - 1];
  const lines = dedented(
    source
      .replaceAll("\t", "  ")
      .split("\n")
      .slice(firstLine - 1, lastLine),
  )
    .map((text, index) => ({ text: visible(text), number: firstLine + index }))
    .filter(({ text }) => !/^\s*(\/\/\/|$)/.test(text))
    .flatMap(({ text, number }) => wrapped(text).map((part) => ({ text: part, number })));
  const room = width - 2 * PADDING;
  const longest = lines.reduce((most, { text }) => Math.max(most, textWidth(text, 1)), 1);
  const size = Math.min(Math.max(room / longest, SMALLEST), LARGEST);
  const pitch = size * LEADING;
  const count = Math.floor((height - 48) / pitch);
  const at = Math.max(
    lines.findIndex(({ number }) => number >= current.first),
    0,
  );
  const from = Math.max(Math.min(at - (at % (count - 4)) - 2, lines.length - count), 0);

  const rows = lines.slice(from, from + count).map(({ text, number }, index) => {
    const top = y + 40 + index * pitch;
    const spans = tokensOf(fitted(panel, text, size)).map(({ text: part, kind }) =>
      element("tspan", { fill: kind && paint(TOKEN_COLOURS[kind]) }, escapeMarkup(part)),
    );
    const isCurrent = number >= current.first && number <= current.last;
    const light = isCurrent
      ? element("rect", { x, y: top, width, height: pitch, fill: paint("amber-soft") })
      : "";
    return light + lineMarkup(panel, top + size * BASELINE, size, paint("ink"), spans.join(""));
  });
  const stack = calls
    .flatMap(({ label }) => label || [])
    .slice(-2)
    .join(" › ");
  return [
    element("rect", { x, y, width, height, rx: 10, fill: paint("page") }),
    lineMarkup(panel, y + 10 + 13 * BASELINE, 13, paint("muted"), escapeMarkup(fitted(panel, stack, 13))),
    ...rows,
  ].join("");
}

/** The last lines of the output, for a slide. */
export function outputMarkup(output: string, panel: Rect, paint: Paint): string {
  const lines = output
    .trimEnd()
    .split("\n")
    .slice(-Math.floor((panel.height - 36) / OUTPUT_PITCH));
  const plain = (text: string, baseline: number, size: number, colour: Colour) =>
    lineMarkup(panel, baseline, size, paint(colour), escapeMarkup(fitted(panel, text, size)));
  return [
    element("rect", { ...panel, rx: 10, fill: paint("page") }),
    plain("output", panel.y + 22, 13, "muted"),
    ...lines.map((text, index) =>
      plain(visible(text.replaceAll("\t", "  ")), panel.y + 44 + index * OUTPUT_PITCH, OUTPUT_SIZE, "ink"),
    ),
  ].join("");
}

function fitted({ width }: Rect, text: string, size: number): string {
  return shorten(text, Math.floor((width - 2 * PADDING) / textWidth(" ", size) + 0.01));
}

function lineMarkup({ x }: Rect, y: number, size: number, fill: string, content: string): string {
  return element("text", { x: x + PADDING, y, "font-size": size, fill, "xml:space": "preserve" }, content);
}
