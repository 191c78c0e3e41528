import { Fault } from "../../../memory/fault.ts";
import {
  CHAR,
  type CType,
  DOUBLE,
  FLOAT,
  INT,
  isArithmetic,
  LONG,
  LONG_DOUBLE,
  SHORT,
  typeName,
} from "../../../memory/types.ts";
import { EOF } from "../../../trace/terminal.ts";
import { toLong } from "../../arithmetic.ts";
import type { Machine } from "../../run/machine.ts";
import { type Extra, misuse, writeBytes, writeString, writeValue } from "../native.ts";
import { parseInteger, parseReal, saturated } from "../numbers.ts";

export interface ByteSource {
  peek(): number;
  read(): number;
}

const PIECE = /%(\*?)(\d*)(hh|h|ll|[lLzjt])?(\[\^?\]?[^\]]*\]|[^]?)|[^]/g;
const SPACE = /[ \t-\r]/;
const RADIX: Record<string, number> = { d: 10, u: 10, i: 0, o: 8, x: 16, X: 16, p: 16 };
/** What a number may look like while it is still being read. */
const NUMBER_SO_FAR: Record<number, RegExp> = {
  0: /^[-+]?(0x[\da-f]*|0[0-7]*|[1-9]\d*)?$/i,
  8: /^[-+]?[0-7]*$/,
  10: /^[-+]?\d*$/,
  16: /^[-+]?(0x)?[\da-f]*$/i,
};
const REAL_SO_FAR =
  /^[-+]?(\d*\.?\d*|(\d+\.?\d*|\.\d+)e[-+]?\d*|0x[\da-f]*\.?[\da-f]*(p[-+]?\d*)?|i|in|inf(i|in|ini|init|inity)?|n|na|nan)$/i;
const LONGEST_NUMBER = 512;

export function sourceOf(bytes: string): ByteSource {
  let position = 0;
  const peek = () => (position < bytes.length ? bytes.charCodeAt(position) : EOF);
  return { peek, read: () => (position < bytes.length ? bytes.charCodeAt(position++) : EOF) };
}

/** Reads as `scanf` does. Returns how many values were stored, or EOF if the input ended before the first. */
export function scan(machine: Machine, source: ByteSource, template: string, extras: Extra[]): number {
  const pending = extras.toReversed();
  let stored = 0;
  let consumed = 0;
  const take = (accepts: (byte: string, soFar: string) => boolean, most = Infinity) => {
    let text = "";
    while (text.length < most && source.peek() !== EOF && accepts(String.fromCharCode(source.peek()), text)) {
      text += String.fromCharCode(source.read());
    }
    consumed += text.length;
    return text;
  };
  const skipSpace = () => take((byte) => SPACE.test(byte));
  const failure = () => (stored === 0 && source.peek() === EOF ? EOF : stored);

  for (const [piece, discards, digits, length = "", conversion] of template.matchAll(PIECE)) {
    if (SPACE.test(piece) && conversion === undefined) {
      skipSpace();
      continue;
    }
    if (conversion !== undefined && !/^[c[n]/.test(conversion)) skipSpace();
    if (conversion === undefined || conversion === "%") {
      if (!take((byte) => byte === (conversion ?? piece), 1)) return failure();
      continue;
    }
    const width = Number(digits) || (conversion === "c" ? 1 : Infinity);
    const target = (type?: CType) => targetOf(machine, pending.pop(), piece, type);
    if (conversion === "n") {
      if (!discards) writeValue(machine, target(), INT, consumed);
      continue;
    }
    if (/^[cs[]/.test(conversion)) {
      const text = take(acceptorFor(conversion), width);
      if (!text) return failure();
      if (!discards) (conversion === "c" ? writeBytes : writeString)(machine, target(), text);
    } else {
      const radix = RADIX[conversion];
      if (radix === undefined && !/^[aefg]$/i.test(conversion))
        throw misuse(machine, `uses \`${piece}\`, which is not a format`, "Use `%d`, `%f`, `%c` or `%s`.");
      if (source.peek() === EOF) return failure();
      const text = take(
        (byte, soFar) => (NUMBER_SO_FAR[radix] ?? REAL_SO_FAR).test(soFar + byte),
        Math.min(width, LONGEST_NUMBER),
      );
      const parsed = radix === undefined ? parseReal(text) : parseInteger(text, radix);
      if (parsed.length === 0) return stored;
      const type = typeFor(conversion, length);
      const value =
        typeof parsed.value === "bigint"
          ? toLong(BigInt.asIntN(type.size * 8, saturated(parsed.value, "di".includes(conversion))), true)
          : parsed.value;
      if (!discards) writeValue(machine, target(type), type, value);
    }
    if (!discards) stored++;
  }
  return stored;
}

function targetOf(machine: Machine, extra: Extra | undefined, piece: string, stored?: CType): number {
  if (!extra)
    throw misuse(
      machine,
      `has no argument left for \`${piece}\``,
      "Give one address for each `%` in the format.",
    );
  if (extra.type.kind === "pointer") {
    const { target } = extra.type;
    if (!stored || !isArithmetic(target) || !isGarbled(stored, target)) return Number(extra.value);
    throw misuse(
      machine,
      `reads \`${piece}\` into a variable of the type \`${typeName(target)}\`, which would then hold garbage`,
      "Use `%d` for an `int`, `%f` for a `float` and `%lf` for a `double`.",
    );
  }
  throw new Fault("null-dereference", {
    message: `\`${machine.recorder.call.text}\` gives \`${piece}\` a value of the type \`${typeName(extra.type)}\`, and writes through it as if it were an address.`,
    fix: "Put `&` before the variable.",
  });
}

/** Integers of the wrong size often work by luck, so they are left to the checks on memory. */
function isGarbled(stored: CType, target: CType): boolean {
  return stored.kind !== target.kind || (stored.kind === "float" && stored.size !== target.size);
}

function typeFor(conversion: string, length: string): CType {
  if (!(conversion in RADIX)) return length === "L" ? LONG_DOUBLE : length ? DOUBLE : FLOAT;
  return conversion === "p" ? LONG : ({ hh: CHAR, h: SHORT, "": INT }[length] ?? LONG);
}

function acceptorFor(conversion: string): (byte: string) => boolean {
  if (conversion === "c") return () => true;
  if (conversion === "s") return (byte) => !SPACE.test(byte);
  const isNegated = conversion[1] === "^";
  const members = [...conversion.slice(isNegated ? 2 : 1, -1).matchAll(/([^])(?:-([^]))?/g)];
  return (byte) => members.some(([, from, to = from]) => from <= byte && byte <= to) !== isNegated;
}
