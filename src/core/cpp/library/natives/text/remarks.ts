import { perRun } from "../../../../language/library/native.ts";
import { remarkOnFlush } from "../../../../language/library/io/inputRemarks.ts";
import { FileStream, type Stream, TerminalStream } from "../../../../language/library/io/streams.ts";
import type { Machine } from "../../../../language/run/machine.ts";
import { fromBytes } from "../../../../trace/terminal.ts";
import { Condition, type StreamState } from "./streamState.ts";

// Says why a stream did not read or write what its author expected. If the run then loops for ever, the finding
// leads back to these remarks.

const LONGEST_QUOTE = 24;
const CLEAR_AND_SKIP =
  "Test the read, as in `if (cin >> n)`. When it fails, call `clear()`, then `ignore(1000, '\\n')` to drop the line.";
const STOP_AT_END =
  "Loop on the read itself, as in `while (cin >> n)`, so that the loop ends with the input.";

/** The line of the last `>>` from the terminal, and how much of the input had been read when it ended. */
const lastExtraction = perRun(() => ({ line: 0, consumed: -1 }));

function placeOf(source: Stream): string {
  if (source instanceof FileStream) return `\`${source.name}\``;
  return source instanceof TerminalStream ? "the input" : "the text";
}

function upcoming({ recorder }: Machine, source: Stream): string {
  if (source instanceof FileStream) return source.upcoming;
  return source instanceof TerminalStream ? recorder.terminal.buffered : "";
}

/** A read has just failed. String streams fail as a matter of course, so for them the reason is only kept. */
export function noteFailure(
  machine: Machine,
  state: StreamState,
  source: Stream,
  hasEnded: boolean,
  problem: string,
): void {
  const { remarks, call } = machine.recorder;
  if (!source.canRead) {
    state.failure = {
      reason: "the stream is not open for reading",
      fix: "Open the file first, and test that it opened.",
    };
    return remarkOnFailed(machine, state);
  }
  const rest = fromBytes(upcoming(machine, source).split("\n")[0].slice(0, LONGEST_QUOTE))
    .trim()
    .replaceAll("`", "'");
  const found = problem || `${rest ? `\`${rest}\`` : "what comes next"} is not a number`;
  const fix = hasEnded ? STOP_AT_END : CLEAR_AND_SKIP;
  const why = hasEnded ? `${placeOf(source)} has ended` : found;
  state.failure = {
    reason: `the stream has failed since line ${call.line}, where ${why.replace(" has ended", " ended")}`,
    fix,
  };
  if (state.buffer?.text || (hasEnded && source instanceof FileStream)) return;
  remarks.add({
    kind: hasEnded ? "ended-input" : "stuck-input",
    text: `\`${call.text}\` fails, because ${why}.${hasEnded ? "" : " Every later read fails too, until `clear()`."}`,
    fix,
  });
}

/** A read of a stream that had failed before. */
export function remarkOnFailed({ recorder: { remarks, call } }: Machine, { failure }: StreamState): void {
  if (failure)
    remarks.add({
      kind: "stuck-input",
      text: `\`${call.text}\` reads nothing, because ${failure.reason}.`,
      fix: failure.fix,
    });
}

export function remarkOnLostOutput({ recorder: { remarks, call } }: Machine, state: StreamState): void {
  const isOpen = state.buffer?.file ?? state.buffer?.text;
  const isStale = isOpen && state.condition && !(state.condition & Condition.bad);
  remarks.add({
    kind: "wrong-mode",
    text: `\`${call.text}\` writes nothing, because the stream ${isStale ? "has reached its end or failed" : "is broken or not open for writing"}.`,
    fix: isStale
      ? "Call `clear()` before using it again."
      : "Test the stream after opening it, and check its mode.",
  });
}

export function afterExtraction(machine: Machine, source: Stream): void {
  const { call, terminal } = machine.recorder;
  if (source instanceof TerminalStream)
    Object.assign(lastExtraction(machine), { line: call.line, consumed: terminal.consumed });
}

export function beforeReadingLine(machine: Machine, source: Stream): void {
  const { terminal, remarks, call } = machine.recorder;
  const { line, consumed } = lastExtraction(machine);
  if (!(source instanceof TerminalStream) || remarkOnFlush(machine)) return;
  if (consumed !== terminal.consumed || terminal.buffered !== "\n") return;
  remarks.add({
    kind: "left-newline",
    text: `\`${call.text}\` finds only the newline that \`>>\` left on line ${line}, so it does not wait for more.`,
    fix: "Read past that newline first, with `cin.ignore()` or `cin >> ws`.",
  });
}
