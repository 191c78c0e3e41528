import { plural } from "../../memory/fault.ts";
import { LIMITS } from "../../memory/limits.ts";
import { SourceError, type Span } from "../sourceError.ts";

/** Something for the player that stands before a token: a caption, a comment or `#pragma predict`. */
export interface Annotation {
  kind: "caption" | "comment" | "predict";
  text: string;
  line: number;
}

export interface Attribute {
  name: "packed" | "aligned" | "cleanup";
  at: Token;
  args: Token[];
}

export interface Token extends Span {
  /** An invalid token is an error only if it survives preprocessing. */
  kind: "name" | "number" | "string" | "character" | "punctuator" | "invalid" | "end";
  /** With quotes and dashes from slides made plain. */
  text: string;
  startsLine: boolean;
  followsSpace: boolean;
  annotations?: Annotation[];
  /** gcc's attributes that stood just before it. */
  attributes?: Attribute[];
  /** On `struct` or `union`, the greatest alignment that `#pragma pack` allows there. */
  pack?: number;
  /** In C++, it is the second `>` of a `>>`. */
  isSecondHalf?: boolean;
  /** The macros that produced it, which must not expand in it again. */
  hidden?: ReadonlySet<string>;
}

/** It takes in what word processors hide in text, and the Ctrl-Z that ends a file from DOS. */
export const SPACE = /(?:[^\S\n]|[\u200b-\u200f\u2060\u00ad\cZ]|\\[ \t]*\n)+/y;
/** A backslash carries a comment on to the next line, but in a caption it is Markdown's line break. */
const LINE_COMMENT = /\/\/\/(?!\/)[^\n]*|\/\/(?:\\[ \t]*\n(?![ \t]*\/\/)|[^\n])*/y;
const PATTERNS: [Token["kind"], RegExp][] = [
  ["name", /[\p{L}_$][\p{L}\p{N}_$]*/uy],
  ["number", /\.?\d(?:[eEpP][+-]|[\w.])*/y],
  ["string", /"(?:[^"\\\n]|\\[^])*"/y],
  ["string", /[“”„](?:[^"”“\\\n]|\\[^]|“[^“”"\n]*”(?=[^\n”]*”))*["”“]/y],
  ["string", /"(?:[^”\\\n]|\\[^])*”(?![^\n]*?["\\])/y],
  ["character", /'(?:[^'\\\n]|\\[^]){1,64}'|['‘’](?:[^'‘’\\\n]|\\[^]){1,64}['‘’]/y],
  // An open quote takes the rest of its line, so that no later quote scans that line again.
  ["invalid", /["“”„'‘’](?:[^\\\n]|\\[^])*/y],
  [
    "punctuator",
    /\.\.\.|<<=|>>=|->|\+\+|--|<<|>>|&&|\|\||##|::|[-+*/%&|^<>=!]=|[-+*/%&|^<>=!~?:;,.#()[\]{}]/y,
  ],
];
/** C++ has raw strings, and quotes between digits. */
const CPP_PATTERNS: typeof PATTERNS = [
  ["string", /R"([^\s()\\]{0,16})\([^]*?\)\1"/y],
  ["number", /\.?\d(?:[eEpP][+-]|'\w|[\w.])*/y],
  ...PATTERNS,
];
const SLIDE_PUNCTUATOR = /[-‐‑–—−]{2}|[‐‑–—−][>=]?|[→…≤≥≠×]/y;
const SYMBOLS = new Map(Object.entries({ "→": "->", "…": "...", "≤": "<=", "≥": ">=", "≠": "!=", "×": "*" }));

/** Splits a file into tokens. The last one is of the kind "end". `base` is the file's part of each line id. */
export function tokenize(source: string, base = 0, isCpp = false): Token[] {
  const tokens: Token[] = [];
  const annotations: Annotation[] = [];
  let offset = 0;
  let line = base + 1;
  let lineStart = 0;
  let startsLine = true;
  let followsSpace = false;

  const match = (pattern: RegExp) => {
    pattern.lastIndex = offset;
    return pattern.exec(source)?.[0];
  };
  const here = () => ({ line, column: offset - lineStart + 1 });
  const pass = (text: string) => {
    for (let index = text.indexOf("\n"); index >= 0; index = text.indexOf("\n", index + 1)) {
      line++;
      lineStart = offset + index + 1;
    }
    offset += text.length;
  };
  const push = (kind: Token["kind"], written: string, text = written) => {
    const { column } = here();
    const [start, end] = [base + offset, base + offset + written.length];
    const made: Token = { kind, text, line, column, start, end, startsLine, followsSpace };
    if (annotations.length > 0) made.annotations = annotations.splice(0);
    tokens.push(made);
    startsLine = followsSpace = false;
    pass(written);
  };
  const blockComment = () => {
    if (!source.startsWith("/*", offset)) return undefined;
    const end = source.indexOf("*/", offset + 2);
    if (end >= 0) return source.slice(offset, end + 2);
    throw new SourceError("This comment is never closed with `*/`.", here());
  };
  const token = () => {
    const fromSlide = match(SLIDE_PUNCTUATOR);
    if (fromSlide) {
      const after = source.slice(offset + fromSlide.length, offset + 8);
      return push("punctuator", fromSlide, plainPunctuator(fromSlide, tokens.at(-1)?.text ?? ";", after));
    }
    for (const [kind, pattern] of isCpp ? CPP_PATTERNS : PATTERNS) {
      const text = match(pattern);
      if (!text) continue;
      if (text.length > LIMITS.tokenLength && (kind === "name" || kind === "number"))
        throw new SourceError(
          `This ${kind} is more than ${plural(LIMITS.tokenLength, "character")} long.`,
          here(),
        );
      if (kind === "string" && text.startsWith("R"))
        return push(
          kind,
          text,
          `"${text.slice(text.indexOf("(") + 1, text.lastIndexOf(")")).replace(/["\\]/g, "\\$&")}"`,
        );
      if (kind === "number") return push(kind, text, text.replaceAll("'", ""));
      const quote = kind === "string" ? '"' : kind === "character" && "'";
      return push(kind, text, quote ? quote + text.slice(1, -1).replaceAll("\\\n", "") + quote : text);
    }
    push("invalid", String.fromCodePoint(source.codePointAt(offset) ?? 0));
  };

  while (offset < source.length) {
    const comment = match(LINE_COMMENT);
    const gap = comment ?? match(SPACE) ?? blockComment() ?? (source[offset] === "\n" ? "\n" : undefined);
    if (gap === undefined) {
      token();
      continue;
    }
    if (comment && /^\/\/\/(?!\/)/.test(comment)) {
      annotations.push({ kind: "caption", text: comment.slice(3).replace(/^\s/, "").trimEnd(), line });
    } else if (comment && startsLine) {
      annotations.push({ kind: "comment", text: comment.replace(/^\/+/, "").trim(), line });
    }
    startsLine ||= gap === "\n";
    followsSpace = true;
    pass(gap);
  }
  startsLine = true;
  push("end", "");
  return tokens;
}

/** A word processor turns both `-` and `--` into one dash. Where no `-` could stand, it was `--`. */
function plainPunctuator(text: string, before: string, after: string): string {
  const symbol = SYMBOLS.get(text);
  if (symbol) return symbol;
  const plain = text.replace(/[^>=]/g, "-");
  const isDecrement = /^\s*[;,)\]]/.test(after) || (/^[;{}]$/.test(before) && /^[\w(*]/.test(after));
  return plain === "-" && isDecrement ? "--" : plain;
}

export function invalidToken(token: Token): SourceError {
  if (/^["“”„]/.test(token.text))
    return new SourceError("This string has no closing quote on its line.", token);
  if (/^['‘’]/.test(token.text))
    return new SourceError("This character constant is empty, too long or has no closing quote.", token);
  if (token.text === "`")
    return new SourceError(
      "A backtick has no meaning in C. A Markdown fence is passed over only if it is the one fence around all the code, on lines of its own.",
      token,
    );
  const code = `U+${token.text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
  const shown = /\p{C}/u.test(token.text) ? code : `\`${token.text}\` (${code})`;
  return new SourceError(`The character ${shown} has no meaning in C outside a string or a comment.`, token);
}
