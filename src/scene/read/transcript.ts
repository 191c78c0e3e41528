import { outputLengthAt } from "../../core/trace/replay/atStep.ts";
import type { Recording } from "../../core/trace/recording.ts";

export interface Passage {
  text: string;
  isTyped: boolean;
}

const MOST_BYTES = 16_384;
const MOST_INPUTS = 200;
const ESCAPE_SEQUENCE = /\p{Cc}\[[\d;?]*[a-z]/giu;

/** What a terminal would show at a step: the output, with the input where it was typed. */
export function transcriptAt(recording: Recording, step: number): Passage[] {
  const { output, inputs } = recording;
  const end = outputLengthAt(recording, step);
  const typed = inputs.filter((input) => input.step <= step);
  let from = Math.max(end - MOST_BYTES, typed.at(-MOST_INPUTS)?.outputEnd ?? 0);
  const passages = from > 0 ? [{ text: "(earlier output left out)\n", isTyped: false }] : [];
  const printUpTo = (to: number) => {
    passages.push({ text: asShown(new TextDecoder().decode(output.subarray(from, to))), isTyped: false });
    from = to;
  };
  for (const { outputEnd, text } of typed.slice(-MOST_INPUTS)) {
    if (outputEnd < from) continue;
    printUpTo(outputEnd);
    passages.push({ text, isTyped: true });
  }
  printUpTo(end);
  return passages.filter(({ text }) => text);
}

/** The text printed by these steps. */
export function printedBy(recording: Recording, first: number, last: number): string {
  const [start, end] = [first - 1, last].map((step) => outputLengthAt(recording, step));
  return asShown(new TextDecoder().decode(recording.output.subarray(start, end)));
}

/** A backspace or a carriage return moves the cursor, and what follows overwrites. */
function asShown(text: string): string {
  const lines = text.replace(ESCAPE_SEQUENCE, (code) => (code.startsWith("\x1b") ? "" : code)).split("\n");
  const overwritten = lines.map((line) => {
    const shown: string[] = [];
    let column = 0;
    for (const character of line) {
      if (character === "\b") column = Math.max(column - 1, 0);
      else if (character === "\r") column = 0;
      else if (character >= " " || character === "\t") shown[column++] = character;
    }
    return shown.join("");
  });
  return overwritten.join("\n");
}
