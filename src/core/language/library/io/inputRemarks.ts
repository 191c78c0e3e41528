import { fromBytes } from "../../../trace/terminal.ts";
import type { Machine } from "../../run/machine.ts";
import { perRun } from "../native.ts";
import { FileStream, type Stream, TerminalStream } from "./streams.ts";

// Says why a read of the input did not get what its author expected.

const LONGEST_QUOTE = 24;

/** The line of the last `scanf`, and how much of the input had been read when it ended. */
const lastScan = perRun(() => ({ line: 0, consumed: -1 }));

/** The same for the last `fflush(stdin)`. */
const lastFlush = perRun(() => ({ line: 0, consumed: -1 }));

function conversionsIn(template: string): number {
  return template.includes("%n")
    ? 0
    : (template.match(/%%|%\*?/g)?.filter((piece) => piece === "%").length ?? 0);
}

function remarkOnStuck({ recorder: { remarks, call } }: Machine, upcoming: string, where: string): void {
  const rest = fromBytes(upcoming.split("\n")[0].slice(0, LONGEST_QUOTE)).trim().replaceAll("`", "'");
  remarks.add({
    kind: "stuck-input",
    text: `\`${call.text}\` is stuck on ${rest ? `\`${rest}\`` : "the end of a line"}, which does not fit its format and stays in ${where}.`,
    fix: "Test what it returns. When it fails, read past the rest of the line before trying again.",
  });
}

/** Runs a `scanf`. `scan` gives how many values it stored. */
export function scanning(machine: Machine, source: Stream, template: string, scan: () => number): number {
  if (source instanceof TerminalStream) return scanningTerminal(machine, template, scan);
  const stored = scan();
  if (source instanceof FileStream && !source.hasEnded && stored < conversionsIn(template))
    remarkOnStuck(machine, source.upcoming, `\`${source.name}\``);
  return stored;
}

function scanningTerminal(machine: Machine, template: string, scan: () => number): number {
  const { terminal, remarks, call } = machine.recorder;
  if (/^%(c|\d*\[\^\n\])/.test(template)) beforeReadingLine(machine);
  const isBlocked = /^%\d*\[/.test(template) && terminal.buffered.startsWith("\n");
  const stored = scan();
  Object.assign(lastScan(machine), { line: call.line, consumed: terminal.consumed });
  if (stored >= conversionsIn(template) || isBlocked || template.includes("%n")) return stored;
  if (terminal.hasEnded && terminal.buffered.trim() === "")
    remarks.add({
      kind: "ended-input",
      text: `\`${call.text}\` stores ${stored > 0 ? "too little" : "nothing"}, because the input has ended.`,
      fix: "Stop when `scanf` returns `EOF`, or add the input that ends the loop.",
    });
  else remarkOnStuck(machine, terminal.buffered, "the input");
  return stored;
}

export function beforeReadingLine(machine: Machine): void {
  const { terminal, remarks, call } = machine.recorder;
  const { line, consumed } = lastScan(machine);
  if (remarkOnFlush(machine) || consumed !== terminal.consumed || terminal.buffered !== "\n") return;
  remarks.add({
    kind: "left-newline",
    text: `\`${call.text}\` finds only the newline that \`scanf\` left on line ${line}, so it does not wait for more.`,
    fix: "Read past that newline first, with `getchar()` or a space at the start of the format.",
  });
}

export function noteFlushOfInput(machine: Machine): void {
  const { terminal, call } = machine.recorder;
  Object.assign(lastFlush(machine), { line: call.line, consumed: terminal.consumed });
}

/** Before a read of the terminal, remarks on a newline that `fflush(stdin)` was meant to drop, if there is one. */
export function remarkOnFlush(machine: Machine): boolean {
  const { terminal, remarks, call } = machine.recorder;
  const { line, consumed } = lastFlush(machine);
  if (consumed !== terminal.consumed || terminal.buffered !== "\n") return false;
  remarks.add({
    kind: "left-newline",
    text: `\`${call.text}\` finds the newline that was left in the input. \`fflush(stdin)\` on line ${line} does nothing here, as on Linux.`,
    fix: "In its place, call `getchar()` until it gives `'\\n'` or `EOF`.",
  });
  return true;
}
