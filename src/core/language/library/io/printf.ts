import { LIMITS } from "../../../memory/limits.ts";
import { addressOf, formatPointer } from "../../../memory/pointer.ts";
import { type CType, DOUBLE, INT, LONG, LONG_DOUBLE, STRING, typeName } from "../../../memory/types.ts";
import { Cost } from "../../../memory/workMeter.ts";
import type { Machine } from "../../run/machine.ts";
import { type Extra, misuse, readString, readValue, writeValue } from "../native.ts";
import { formatReal, hexadecimal } from "../reals.ts";

const DIRECTIVE = /%([-+ #0']*)(\*|\d*)(?:\.(\*|\d*))?(hh|h|ll|[lLzjtq])?([^]?)/g;
const RADIX: Record<string, number> = { o: 8, x: 16, X: 16, b: 2 };
const MOST_DECIMALS = 2000;

interface Directive {
  text: string;
  flags: string;
  width: number;
  precision?: number;
  length: string;
  conversion: string;
}

/** Gives the next argument. A `va_list` has no types, so it is told which one the format expects. */
export type Arguments = (expected: CType) => Extra | undefined;

export function listed(extras: Extra[]): Arguments {
  const pending = extras.toReversed();
  return () => pending.pop();
}

export function fromVaList(machine: Machine, list: number): Arguments {
  let next = list;
  return (type) => {
    const value = readValue(machine, next, type);
    next += Math.max(type.size, 8);
    return { type, value };
  };
}

function expectedType({ conversion, length }: Directive): CType {
  if (/[aefg]/i.test(conversion)) return length === "L" ? LONG_DOUBLE : DOUBLE;
  if (/[sp]/.test(conversion)) return STRING;
  return /^h*$/.test(length) ? INT : LONG;
}

/** The bytes that `printf` makes of a format and its arguments. */
export function format(machine: Machine, template: string, args: Arguments): string {
  let growth = 0;
  return template.replace(
    DIRECTIVE,
    (
      text,
      flags: string,
      width: string,
      precision: string | undefined,
      length: string | undefined,
      conversion: string,
      at: number,
    ) => {
      const next = (expected: CType = INT) => {
        const extra = args(expected);
        if (extra) return extra;
        throw misuse(
          machine,
          `has no argument left for \`${text}\``,
          "Give one argument for each `%` in the format. Write `%%` for a percent sign.",
        );
      };
      let result = conversion === "%" || conversion === "" ? conversion : text;
      if (conversion === "n") {
        writeValue(machine, Number(next(STRING).value), INT, at + growth);
        result = "";
      } else if (/[diuoxXbcspaAfFeEgG]/.test(conversion)) {
        const columns = Number(width === "*" ? next().value : width);
        const digits = Number(precision === "*" ? next().value : (precision ?? -1));
        if (Math.max(Math.abs(columns), digits) > LIMITS.outputBytes)
          throw misuse(machine, `asks for too wide a field in \`${text}\``, "Use a smaller width.");
        const directive = {
          text,
          flags: columns < 0 ? `${flags}-` : flags,
          width: Math.abs(columns),
          precision: digits < 0 ? undefined : digits,
          length: length ?? "",
          conversion,
        };
        result = formatOne(machine, directive, next(expectedType(directive)));
        machine.memory.work.charge(result.length, Cost.textByte);
      } else if (/[$m]/.test(conversion)) {
        throw misuse(
          machine,
          `uses \`${text}\`, which Memstep does not support`,
          "Use `%d`, `%g`, `%c` or `%s`.",
        );
      }
      growth += result.length - text.length;
      return result;
    },
  );
}

function formatOne(machine: Machine, directive: Directive, extra: Extra): string {
  const { conversion, precision, text } = directive;
  const { value, type } = extra;
  const wantsReal = /[aefg]/i.test(conversion);
  const isTextMissing = conversion === "s" && type.kind === "int" && type.size < 8 && value !== 0;
  if (wantsReal !== (type.kind === "float") || type.kind === "struct" || isTextMissing) {
    const fix =
      "Use `%d` for an `int`, `%c` for a `char`, `%f` for a `double` and `%s` for a string, or cast the argument.";
    throw misuse(
      machine,
      `gives \`${text}\` a value of the type \`${typeName(type)}\`, so ${conversion === "s" ? "it would follow that as an address and crash" : "it would print garbage"}`,
      fix,
    );
  }
  // On x86-64 the two are passed in different places, so the wrong format reads something else.
  if (wantsReal && type === LONG_DOUBLE && !/^(L|ll)$/.test(directive.length))
    throw misuse(
      machine,
      `gives \`${text}\` a \`long double\`, so it would print garbage`,
      `Use \`%L${conversion}\`.`,
    );
  if (wantsReal) return real(directive, Number(value));
  if (conversion === "c")
    return pad(directive, "", String.fromCharCode(Number(BigInt.asUintN(8, BigInt(value)))), false);
  if (conversion === "s") return pad(directive, "", readString(machine, Number(value), precision), false);
  if (conversion === "p")
    return pad(directive, "", value === 0 ? "(nil)" : formatPointer(Number(value)), false);
  const raw = BigInt(type.kind === "pointer" ? addressOf(Number(value)) : value);
  if (type.kind === "int" && type.size === 8 && !/[lLzjtq]/.test(directive.length))
    checkWidth(machine, directive, extra);
  // Writing an `int` clears the upper half of its register.
  return integer(directive, type.size < 8 ? BigInt.asUintN(32, raw) : raw);
}

/** `%d` with a `size_t` is common, and harmless as long as the value fits. */
function checkWidth({ recorder }: Machine, { text, conversion }: Directive, { value, type }: Extra): void {
  if (value >= -(2 ** 31) && value < 2 ** ("di".includes(conversion) ? 31 : 32)) return;
  const wide = `%l${conversion === "d" && type.kind === "int" && !type.signed ? "u" : conversion}`;
  recorder.findings.warn("precondition", `format ${recorder.line()} ${text}`, () => ({
    title: "Format too narrow",
    message: `\`${recorder.call.text}\` prints the \`${typeName(type)}\` ${value} with \`${text}\`, which takes only 32 bits of it.`,
    fix: `Use \`${wide}\`.`,
  }));
}

function signOf({ flags }: Directive, isNegative: boolean): string {
  return isNegative ? "-" : (["+", " "].find((flag) => flags.includes(flag)) ?? "");
}

function integer(directive: Directive, raw: bigint): string {
  const { conversion, length, precision, flags } = directive;
  const bits = { hh: 8, h: 16, "": 32 }[length] ?? 64;
  const isSigned = "di".includes(conversion);
  const value = isSigned ? BigInt.asIntN(bits, raw) : BigInt.asUintN(bits, raw);
  const plain =
    value === 0n && precision === 0 ? "" : (value < 0 ? -value : value).toString(RADIX[conversion] ?? 10);
  let digits = plain.padStart(precision ?? 0, "0");
  let prefix = isSigned ? signOf(directive, value < 0) : "";
  if (flags.includes("#") && conversion === "o") digits = digits.replace(/^0?/, "0");
  else if (flags.includes("#") && value !== 0n && conversion in RADIX) prefix = `0${conversion}`;
  return pad(directive, prefix, conversion === "X" ? digits.toUpperCase() : digits, precision === undefined);
}

function real(directive: Directive, value: number): string {
  const { conversion, precision = 6, flags } = directive;
  const style = conversion.toLowerCase();
  const isHexadecimal = style === "a" && Number.isFinite(value);
  const body = isHexadecimal
    ? hexadecimal(Math.abs(value), directive.precision)
    : formatReal(Math.abs(value), style, Math.min(precision, MOST_DECIMALS), flags.includes("#"));
  return pad(
    directive,
    signOf(directive, value < 0 || Object.is(value, -0)),
    style === conversion ? body : body.toUpperCase(),
    Number.isFinite(value),
  );
}

function pad({ flags, width }: Directive, prefix: string, body: string, mayUseZeros: boolean): string {
  if (flags.includes("-")) return (prefix + body).padEnd(width);
  return mayUseZeros && flags.includes("0")
    ? prefix + body.padStart(width - prefix.length, "0")
    : (prefix + body).padStart(width);
}
