import { spell } from "../preprocess/macros.ts";
import type { Token } from "../preprocess/tokenize.ts";
import { SourceError, unsupported } from "../sourceError.ts";

// Gives a better message for a syntax error in a line that looks like another language.

/** No pattern needs more of a line than this. */
const LONGEST_LINE = 400;

const UNSUPPORTED: [what: string, pattern: RegExp][] = [
  ["C++'s `new` and `delete` for arrays", /\bdelete ?\[ ?\]|\bnew \w+ ?\[/],
  ["C++ templates", /\b(vector|list|queue|stack|deque|map|set|pair|\w+_ptr|\w+_cast) ?<[\w *,:<]+>/],
  ["C++ classes (inheritance)", /\bstruct \w+ ?:/],
  ["C++ operators", /\boperator ?[-+*/=<>!([]/],
  ["C++ exceptions", /\btry ?(\{|$)|\bcatch ?\(|\bthrow /],
  ["C++'s `for` over a range", /\bfor ?\([^;?]*:/],
  ["C++'s default arguments", /^\w+[ *]+\w+ ?\(([^()]*, ?)?\w+[ *]+\w+ ?=[^=]/],
  ["C++'s first value in brackets", /^([A-Z]\w*|int) \w+ ?\((\d|"")/],
  ["C++ strings", /\bstring \w/],
  ['C++ (`extern "C"`)', /\bextern ""/],
  ["digraphs or trigraphs", /<[:%]|%[>:]|\?\?[=()<>!-]/],
];

const DEBRIS: [message: string, pattern: RegExp][] = [
  ["This line holds HTML's `&lt;`, `&gt;` or `&amp;`. Write `<`, `>` or `&` in its place.", /&(lt|gt|amp);/],
  [
    "This line starts with a number. If it is a line number that was copied along, remove it.",
    /^\d+[.:]? ?[A-Za-z#{}]/,
  ],
  ["A directive needs a `#` before it.", /^(pragma|include|define)\b/],
];

/** Once a line has failed as C, it is safe to guess from its look what it is instead. */
export function withForeignCause(error: SourceError, tokens: Token[]): SourceError {
  if (error.message.startsWith("Memstep does not support")) return error;
  const onLine = tokens
    .filter(({ line }) => line === error.line)
    .map((token) => (token.kind === "string" ? { ...token, text: '""' } : token));
  const line = spell(onLine).slice(0, LONGEST_LINE);
  const [what] = UNSUPPORTED.find(([, pattern]) => pattern.test(line)) ?? [];
  if (what) return unsupported(what, error);
  const [message] = DEBRIS.find(([, pattern]) => pattern.test(line)) ?? [];
  return message ? new SourceError(message, error) : error;
}
