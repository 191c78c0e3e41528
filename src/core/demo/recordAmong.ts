import type { Lab, Settings } from "../labs/lab.ts";
import { plainC } from "../labs/plainC.ts";
import { positionAt, SourceError } from "../language/sourceError.ts";
import { LIMITS } from "../memory/limits.ts";
import type { RecorderOptions } from "../trace/recorder.ts";
import type { Recording } from "../trace/recording.ts";
import type * as Extras from "./extras.ts";
import { readPragmas } from "./pragmas.ts";
import { Run } from "./run.ts";
import { plainLines, withoutFence } from "./text.ts";

export interface DemoRecording extends Recording {
  source: string;
  lab: string;
  settings: Settings;
}

export interface RecordOptions extends RecorderOptions {
  /** The program's input, when there is no `readLine`. */
  input?: string;
  /** Pause when the input runs out, rather than signal its end. */
  awaitsInput?: boolean;
}

/** What has been loaded of the parts that not every demo needs. */
export interface Loaded {
  labs: readonly Lab[];
  /** Without these, a lab's script that calls the C library is refused. */
  extras?: typeof Extras;
}

/** `record`, for a caller that has loaded only what its demo needs. */
export function recordAmong({ labs, extras }: Loaded, text: string, options: RecordOptions): DemoRecording {
  const source = plainLines(text);
  if (source.length > LIMITS.sourceBytes) {
    throw new SourceError(
      `A demo can be at most ${LIMITS.sourceBytes / 1024} KiB long.`,
      positionAt(source, LIMITS.sourceBytes),
    );
  }
  const code = withoutFence(source);
  const pragmas = readPragmas(code, labs);
  try {
    const newRun = (own: RecorderOptions) => new Run(pragmas, own, extras?.LIBRARY_FUNCTIONS);
    const withInput = { readLine: linesOf(options), ...options };
    const recording =
      extras && pragmas.lab === plainC
        ? extras.recordOwnProgram(extras, code, pragmas, withInput, newRun)
        : newRun(withInput).record(code);
    return { ...recording, source, lab: pragmas.lab.name, settings: pragmas.settings };
  } catch (error) {
    throw error instanceof SourceError && extras ? extras.withLabHint(error, code, labs) : error;
  }
}

function linesOf({ input = "", awaitsInput }: RecordOptions): RecorderOptions["readLine"] {
  const lines = plainLines(input)
    .split(/(?<=\n)/)
    .filter(Boolean)
    .toReversed();
  return () => lines.pop() ?? (awaitsInput ? undefined : null);
}
