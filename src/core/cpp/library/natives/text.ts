import { INPUT } from "./text/input.ts";
import { OUTPUT } from "./text/output.ts";
import { PARSE_NUMBER } from "./text/parsing.ts";
import { SEARCHING } from "./text/searching.ts";
import { STREAMS } from "./text/streams.ts";
import { STRINGS } from "./text/strings.ts";

// The parts of `string` and of the streams that are written in TypeScript, for speed. The headers call them by
// name. A string keeps all its state in memory (`text/strings.ts`), and a stream none (`text/streamState.ts`).

export const TEXT_NATIVES = new Map(
  [...STRINGS, ...SEARCHING, PARSE_NUMBER, ...STREAMS, ...OUTPUT, ...INPUT].map((each) => [each.name, each]),
);
