import type { Lab, Setting, Settings } from "../labs/lab.ts";
import { plainC } from "../labs/plainC.ts";
import { SPACE } from "../language/preprocess/tokenize.ts";
import { type Position, positionAt, SourceError, suggestion } from "../language/sourceError.ts";
import { LIMITS } from "../memory/limits.ts";
import type { NamedFunction, OwnAllocator } from "../pools/watch/allocators.ts";
import type { Override } from "../shapes/overrides.ts";
import { FILE_STRIDE, type ProgramFile } from "../trace/lines.ts";
import { SHAPE_KINDS } from "../trace/shape.ts";

/** What a demo's `#pragma` lines say. */
export interface Pragmas {
  lab: Lab;
  settings: Settings;
  stepLimit: number;
  allocators: OwnAllocator[];
  overrides: Override[];
  args: string[];
}

interface PragmaLine {
  kind: string;
  /** What follows the kind, without comments. */
  rest: string;
  start: number;
  restStart: number;
  /** The position of an offset in its file. */
  at(offset: number): Position;
}

interface Pair {
  key: string;
  value: string;
  keyAt: Position;
  valueAt: Position;
}

const STRING_OR_COMMENT = /["“](?:[^"”\\\n]|\\.)*["”]?|'(?:[^'\\\n]|\\.)'|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const PRAGMA = /^[^\S\n]*#[^\S\n]*pragma[^\S\n]+(\w+)(.*)/gm;
const PAIR = /([^\s=]+)(?:\s*=\s*(?:["“”]([^"“”]*)["“”]?|((?:[^\s,]|,\s*(?=\w+(?!\w|\s*=)))*),?))?/dg;

function pragmaLines(source: string, base = 0): PragmaLine[] {
  const masked = source
    .replace(STRING_OR_COMMENT, (text) => (text.startsWith("/") ? text.replace(/./g, " ") : text))
    .replace(new RegExp(SPACE, "g"), (text) => " ".repeat(text.length));
  return [...masked.matchAll(PRAGMA)].map(({ 0: whole, 1: kind, 2: rest, index }) => ({
    kind: kind.toLowerCase(),
    rest,
    start: index,
    restStart: index + whole.length - rest.length,
    at: (offset) => positionAt(source, offset, base),
  }));
}

/** `used` lists the files that are compiled, by index. */
export function readPragmas(files: ProgramFile[], used: number[], labs: readonly Lab[]): Pragmas {
  const pragmas: Pragmas = {
    lab: plainC,
    settings: {},
    stepLimit: LIMITS.defaultSteps,
    allocators: [],
    overrides: [],
    args: [],
  };
  const seen = new Set<string>();
  for (const line of used.flatMap((file) => pragmaLines(files[file].text, file * FILE_STRIDE))) {
    const { kind } = line;
    if (kind === "show") pragmas.overrides.push(readOverride(line));
    if (kind === "predict" || kind === "show") continue;
    if (!["lab", "steps", "pool", "args"].includes(kind)) {
      refuseMisspelling(line, labs);
      continue;
    }
    const at = line.at(line.start);
    if (seen.has(kind) && kind !== "pool")
      throw new SourceError(`A file can have only one \`#pragma ${kind}\`.`, at);
    seen.add(kind);
    const pairs = pairsIn(line, at);
    if (kind === "lab") Object.assign(pragmas, readLab(pairs, at, labs));
    else if (kind === "args") pragmas.args = readArguments(line.rest);
    else if (kind === "pool") pragmas.allocators.push(readAllocator(pairs, at));
    else
      pragmas.stepLimit = readInteger(
        "#pragma steps",
        line.rest.trim(),
        1,
        LIMITS.steps,
        pairs[0]?.keyAt ?? at,
      );
  }
  const {
    allocators: [allocator],
    lab,
  } = pragmas;
  if (allocator && lab !== plainC)
    throw new SourceError("`#pragma pool` is for plain C programs, not for labs.", allocator.take);
  return pragmas;
}

/** The lab that a text names, even if the rest of it is in error. */
export function labOf(source: string, labs: readonly Lab[]): Lab {
  const name = /\S+/.exec(pragmaLines(source).find(({ kind }) => kind === "lab")?.rest ?? "")?.[0];
  return findLab(name ?? "", labs) ?? plainC;
}

/** The text with its `#pragma lab` line rewritten. Settings at their defaults stay only if they were written. */
export function withSettings(source: string, lab: Lab, settings: Settings): string {
  const line = pragmaLines(source).find(({ kind }) => kind === "lab");
  const written = lab.settings
    .filter(
      ({ name, fallback }) => settings[name] !== fallback || line?.rest.toLowerCase().includes(`${name}=`),
    )
    .map(({ name, kind }) =>
      kind === "text"
        ? ` ${name}="${String(settings[name]).replace(/["“”\\\n]/g, "")}"`
        : ` ${name}=${settings[name]}`,
    );
  const text = `#pragma lab ${lab.name}${written.join("")}`;
  return line ? withLine(source, line, text) : `${text}\n${source}`;
}

/** The text with the reading of one structure changed. */
export function withOverride(source: string, name: string, kind: Override["kind"]): string {
  const line = pragmaLines(source).findLast(
    (each) => each.kind === "show" && each.rest.trim().split(/\s/)[0] === name,
  );
  return withLine(source, line, `#pragma show ${name} as ${kind}`);
}

/** The text with other arguments for `main`. None may hold a line break or a curly quote. */
export function withArguments(source: string, args: string[]): string {
  const line = pragmaLines(source).find(({ kind }) => kind === "args");
  const words = args.map((word) => `"${word.replace(/["\\]/g, "\\$&")}"`);
  return withLine(source, line, `#pragma args ${words.join(" ")}`);
}

/** A new pragma goes last, so that no line changes its number. */
function withLine(source: string, line: PragmaLine | undefined, text: string): string {
  if (!line) return `${source.replace(/\n?$/, "\n")}${text}\n`;
  return source.slice(0, line.start) + text + source.slice(line.restStart + line.rest.trimEnd().length);
}

function readOverride({ rest, start, restStart, at: positionOf }: PragmaLine): Override {
  const match = /^\s+(\S+)\s+as\s+(\S+?);?\s*$/di.exec(rest);
  const at = (group: number) => positionOf(match ? restStart + (match.indices?.[group]?.[0] ?? 0) : start);
  const kinds = [...SHAPE_KINDS, "plain"] as const;
  const kind = kinds.find((each) => each === match?.[2].toLowerCase());
  if (match && kind) return { name: match[1], kind, at: at(1) };
  const problem = match
    ? `There is no kind \`${match[2]}\`.${suggestion(match[2], kinds)}`
    : "Write `#pragma show NAME as KIND`.";
  throw new SourceError(`${problem} The kinds are ${kinds.join(", ")}.`, at(2));
}

/** Other compilers' pragmas are ignored, but not what looks like a slip for one of these. */
function refuseMisspelling({ kind, start, at }: PragmaLine, labs: readonly Lab[]): void {
  if (kind === "pack" || kind === "once") return;
  const meant = findLab(kind, labs)
    ? ` Did you mean \`#pragma lab ${kind}\`?`
    : suggestion(kind, ["lab", "steps", "pool", "predict"]);
  if (meant) throw new SourceError(`\`#pragma ${kind}\` is not known.${meant}`, at(start));
}

function findLab(name: string, labs: readonly Lab[]): Lab | undefined {
  const letters = (text: string) => text.toLowerCase().replace(/[-‐‑–—−_;,"“”]/g, "");
  return labs.find((lab) => letters(lab.name) === letters(name));
}

function pairsIn({ rest, start, restStart }: PragmaLine, { line }: Position): Pair[] {
  const at = (offset: number) => ({ line, column: restStart - start + offset + 1 });
  return [...rest.matchAll(PAIR)].map((match) => ({
    key: match[1],
    value: match[2] ?? match[3] ?? "",
    keyAt: at(match.index),
    valueAt: at((match.indices?.[2] ?? match.indices?.[3])?.[0] ?? match.index),
  }));
}

function readLab(
  [first, ...pairs]: Pair[],
  at: Position,
  labs: readonly Lab[],
): Pick<Pragmas, "lab" | "settings"> {
  const names = labs.map(({ name }) => name);
  const lab = first && findLab(first.key, labs);
  if (!lab) {
    const advice = suggestion(first?.key ?? "", names) || ` The labs are ${names.join(", ")}.`;
    throw new SourceError(
      `${first ? `There is no lab \`${first.key}\`.` : "`#pragma lab` needs a name."}${advice}`,
      first?.keyAt ?? at,
    );
  }
  const settings: Settings = Object.fromEntries(lab.settings.map(({ name, fallback }) => [name, fallback]));
  for (const pair of pairs) {
    const setting = lab.settings.find(({ name }) => name === pair.key.toLowerCase());
    if (!setting) {
      const known = Object.keys(settings);
      const advice =
        suggestion(pair.key, known) ||
        (known.length > 0 ? ` It has ${known.map((name) => `\`${name}\``).join(", ")}.` : "");
      throw new SourceError(`The lab \`${lab.name}\` has no setting \`${pair.key}\`.${advice}`, pair.keyAt);
    }
    if (pairs.find(({ key }) => key.toLowerCase() === setting.name) !== pair)
      throw new SourceError(`\`${setting.name}\` is set twice.`, pair.keyAt);
    settings[setting.name] = readSetting(setting, pair);
  }
  return { lab, settings };
}

function readSetting(setting: Setting, { value, valueAt }: Pair): number | string {
  if (setting.kind === "text") return value;
  const number = readInteger(setting.name, value, setting.least, setting.most, valueAt);
  if (setting.isEven && number % 2 !== 0)
    throw new SourceError(`\`${setting.name}\` must be even, not ${number}.`, valueAt);
  return number;
}

function readInteger(name: string, text: string, least: number, most: number, at: Position): number {
  const number = /^(\d+|\d{1,3}(,\d{3})+);?$/.test(text) ? Number(text.replace(/\D/g, "")) : NaN;
  if (number >= least && number <= most) return number;
  const found = text ? `, not \`${text}\`` : "";
  throw new SourceError(
    `\`${name}\` must be a whole number from ${least} to ${most.toLocaleString("en")}${found}.`,
    at,
  );
}

function readAllocator(pairs: Pair[], at: Position): OwnAllocator {
  const roles = new Map<string, NamedFunction[]>();
  for (const { key, value, keyAt, valueAt } of pairs) {
    if (!/^(take|give|also)$/i.test(key))
      throw new SourceError(
        `\`#pragma pool\` has \`take\`, \`give\` and \`also\`, but no \`${key}\`.`,
        keyAt,
      );
    roles.set(
      key.toLowerCase(),
      value.split(",").map((name) => ({ name: name.trim(), ...valueAt })),
    );
  }
  const [take, give] = ["take", "give"].map((role) => roles.get(role)?.[0]);
  if (take) return { take, give, also: roles.get("also") ?? [] };
  throw new SourceError(
    "`#pragma pool` needs `take=FUNCTION`, and `give=FUNCTION` too unless it names an arena.",
    at,
  );
}

/** Splits at spaces as a shell does, except between quotes. */
function readArguments(text: string): string[] {
  const words = text.match(/(?:["“](?:[^"”\\]|\\.)*["”]?|'[^']*'|[^\s"“])+/g) ?? [];
  return words.map((word) => word.replace(/\\(["\\])|["“”]|^'(.*)'$/g, "$1$2"));
}
