import type { Lab, Settings } from "../labs/lab.ts";
import { plainC } from "../labs/plainC.ts";
import { C_HEADERS, LAB_HEADERS } from "../language/preprocess/headers.ts";
import { preprocess } from "../language/preprocess/preprocess.ts";
import { tokenize } from "../language/preprocess/tokenize.ts";
import { positionAt, SourceError } from "../language/sourceError.ts";
import { LIMITS } from "../memory/limits.ts";
import { DEFAULT_NAME, isCodeName, type ProgramFile } from "../trace/lines.ts";
import { Recorder, type RecorderOptions } from "../trace/recorder.ts";
import type { Recording } from "../trace/recording.ts";
import { programInC } from "./c.ts";
import type * as Cpp from "./cpp.ts";
import type * as Extras from "./extras.ts";
import { labOf, readPragmas } from "./pragmas.ts";
import { type Preprocessed, Run } from "./run.ts";
import { plainLines, withoutFence } from "../program/text.ts";

// From a demo's text and files to its recording. It picks the lab or the language, reads the pragmas, and hands the
// program to `run.ts`. `record.ts` is the same with every part loaded, and `link.ts` puts a demo in a link.

export interface DemoRecording extends Recording {
  isCpp?: boolean;
  source: string;
  /** Every file, `source` first. A line id names one by its index here. */
  files: ProgramFile[];
  lab: string;
  settings: Settings;
}

export interface RecordOptions extends RecorderOptions {
  /** What the first file is called, and the program's other sources, headers and data files. */
  name?: string;
  files?: ProgramFile[];
  /** The source whose `main` is run, if several have one. */
  main?: string;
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
  /** Without it, every program is taken for C. */
  cpp?: typeof Cpp;
}

/** `record`, for a caller that has loaded only what its demo needs. */
export function recordAmong(
  { labs, extras, cpp }: Loaded,
  text: string,
  options: RecordOptions,
): DemoRecording {
  const { name = DEFAULT_NAME, files: others = [] } = options;
  const source = plainLines(text);
  if (source.length > LIMITS.sourceBytes) {
    throw new SourceError(
      `A demo can be at most ${LIMITS.sourceBytes / 1024} KiB long.`,
      positionAt(source, LIMITS.sourceBytes),
    );
  }
  const code = withoutFence(source);
  const asCode = (file: ProgramFile) =>
    isCodeName(file.name) ? { ...file, text: plainLines(file.text) } : file;
  const files = [{ name, text: code }, ...others.map(asCode)];
  const several = others.length > 0 ? extras : undefined;
  if (others.length > 0 && !several)
    throw new SourceError("Several files need the C library.", positionAt("", 0));
  const isLab = labOf(code, labs) !== plainC;
  const withInput = { readLine: linesOf(options), ...options };
  const recorded = (program: Preprocessed, used: number[]): DemoRecording => {
    const pragmas = readPragmas(files, used, labs);
    const newRun = (recorder: Recorder) => new Run(program, pragmas, recorder, extras?.LIBRARY_FUNCTIONS);
    const recording =
      extras && !isLab
        ? extras.recordOwnProgram(extras, pragmas, withInput, newRun)
        : newRun(new Recorder(withInput)).record();
    return {
      ...(several?.withPlaces(recording, files) ?? recording),
      source,
      files: [{ name, text: source }, ...files.slice(1)],
      lab: pragmas.lab.name,
      settings: pragmas.settings,
    };
  };
  const asC = () => {
    const headers = isLab ? LAB_HEADERS : C_HEADERS;
    const alone = () => ({ tokens: [preprocess(tokenize(code), headers)], used: [0] });
    const { tokens, used } = several?.unitsOf(files, { headers }, options.main) ?? alone();
    return recorded(programInC(files, tokens, several?.linkerFor), used);
  };
  try {
    // The pragmas are read first, since a mistake in the lab's name explains any other.
    readPragmas(files, [0], labs);
    const asCpp = (program: Preprocessed, used: number[]) => ({ ...recorded(program, used), isCpp: true });
    return cpp && !isLab ? cpp.inEitherLanguage(files, options.main, asC, asCpp) : asC();
  } catch (error) {
    if (!(error instanceof SourceError) || !extras) throw error;
    throw several ? several.placeError(error, files) : extras.withLabHint(error, code, labs);
  }
}

function linesOf({ input = "", awaitsInput }: RecordOptions): RecorderOptions["readLine"] {
  const lines = plainLines(input)
    .split(/(?<=\n)/)
    .filter(Boolean)
    .toReversed();
  return () => lines.pop() ?? (awaitsInput ? undefined : null);
}
