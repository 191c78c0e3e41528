import { diskOf } from "../../../../language/library/io/disk.ts";
import { type Extra, readString, variadic } from "../../../../language/library/native.ts";
import { formatReal, hexadecimal } from "../../../../language/library/reals.ts";
import type { Machine } from "../../../../language/run/machine.ts";
import { LIMITS } from "../../../../memory/limits.ts";
import { addressOf, formatPointer } from "../../../../memory/pointer.ts";
import {
  ANY_POINTER,
  BOOL,
  CHAR,
  type IntType,
  SHORT,
  STRING,
  ULONG,
  type Value,
  VOID,
} from "../../../../memory/types.ts";
import { Cost } from "../../../../memory/workMeter.ts";
import { EOF } from "../../../../trace/terminal.ts";
import { readBytes } from "./bytes.ts";
import { remarkOnLostOutput } from "./remarks.ts";
import { streamNative } from "./streams.ts";
import { Condition, deviceOf, Flag, radixOf, raise, stateOf, type StreamState } from "./streamState.ts";

// Writes to a stream, and formats numbers as its flags ask.

const MOST_DECIMALS = 2000;

/** A stream with any of its state flags set writes nothing. */
function write(machine: Machine, state: StreamState, bytes: string): void {
  if (state.condition) {
    remarkOnLostOutput(machine, state);
    return raise(state, state.condition & Condition.bad ? Condition.fail : 0);
  }
  if (!bytes) return;
  const device = deviceOf(machine, state);
  if (!device.canWrite) {
    remarkOnLostOutput(machine, state);
    return raise(state, Condition.bad);
  }
  machine.memory.work.charge(bytes.length, Cost.textByte);
  diskOf(machine).write(device, bytes);
  if (state.flags & Flag.unitbuf) device.flush();
}

/** Pads to the stream's width, which then ends. With `internal`, the padding follows a number's `prefix`. */
function writeField(machine: Machine, state: StreamState, body: string, prefix = ""): void {
  const { width, flags } = state;
  const missing = Math.min(width - prefix.length - body.length, LIMITS.outputBytes + 1);
  if (!state.condition) state.width = 0;
  if (missing <= 0) return write(machine, state, prefix + body);
  const padding = String.fromCharCode(state.fill & 0xff).repeat(missing);
  const side = flags & (Flag.left | Flag.right | Flag.internal);
  if (side === Flag.left) write(machine, state, prefix + body + padding);
  else write(machine, state, side === Flag.internal ? prefix + padding + body : padding + prefix + body);
}

function signOf({ flags }: StreamState, isNegative: boolean): string {
  if (isNegative) return "-";
  return flags & Flag.showpos ? "+" : "";
}

function writeInteger(
  machine: Machine,
  state: StreamState,
  value: Value,
  type: Pick<IntType, "size" | "signed">,
): void {
  const radix = radixOf(state) || 10;
  if (radix === 10)
    return writeField(
      machine,
      state,
      String(value < 0 ? -value : value),
      type.signed ? signOf(state, value < 0) : "",
    );
  const digits = BigInt.asUintN(type.size * 8, BigInt(value)).toString(radix);
  const showsBase = state.flags & Flag.showbase && digits !== "0";
  const cased = (text: string) => (state.flags & Flag.uppercase ? text.toUpperCase() : text);
  if (radix === 8) writeField(machine, state, showsBase ? `0${digits}` : digits);
  else writeField(machine, state, cased(digits), showsBase ? cased("0x") : "");
}

function writeReal(machine: Machine, state: StreamState, value: number): void {
  const { flags } = state;
  const notation = flags & (Flag.fixed | Flag.scientific);
  const style = { [Flag.fixed]: "f", [Flag.scientific]: "e" }[notation] ?? "g";
  const precision = state.precision < 0 ? 6 : Math.min(state.precision, MOST_DECIMALS);
  const showsPoint = (flags & Flag.showpoint) !== 0;
  const isHexadecimal = notation === (Flag.fixed | Flag.scientific) && Number.isFinite(value);
  const digits = isHexadecimal
    ? hexadecimal(Math.abs(value)).replace(/^0x.(?=p)/, showsPoint ? "$&." : "$&")
    : formatReal(Math.abs(value), style, precision, showsPoint);
  const sign = signOf(state, value < 0 || Object.is(value, -0));
  const text = sign + (flags & Flag.uppercase && style !== "f" ? digits.toUpperCase() : digits);
  const prefix = sign.length || (isHexadecimal ? "0x".length : 0);
  writeField(machine, state, text.slice(prefix), text.slice(0, prefix));
}

function writeNumber(machine: Machine, [self]: number[], [{ value, type }]: Extra[]): void {
  const state = stateOf(machine, self);
  if (type.kind === "int") writeInteger(machine, state, value, type);
  else writeReal(machine, state, Number(value));
}

function writeCharacters(machine: Machine, state: StreamState, pointer: number): void {
  if (pointer !== 0) return writeField(machine, state, readString(machine, pointer));
  const { recorder } = machine;
  recorder.findings.warn("null-dereference", `null text ${recorder.line()}`, () => ({
    message: `\`${recorder.call.text}\` prints a null \`char *\`. That breaks the stream, so it prints nothing from here on.`,
    fix: "Test the pointer before printing it.",
  }));
  raise(state, Condition.bad);
}

/** `out << in.rdbuf()`, which fails if there is nothing to copy. */
function writeRest(machine: Machine, state: StreamState, owner: number): void {
  if (owner === 0) return raise(state, Condition.bad);
  const source = deviceOf(machine, stateOf(machine, owner));
  let copied = 0;
  for (let line = ""; !state.condition && source.canRead && source.peek() !== EOF; copied++) {
    line += String.fromCharCode(source.read());
    if (!line.endsWith("\n") && source.peek() !== EOF) continue;
    write(machine, state, line);
    line = "";
  }
  if (copied === 0) raise(state, Condition.fail);
}

const character = (code: number) => String.fromCharCode(code & 0xff);

export const OUTPUT = [
  variadic("__write_number", VOID, [ANY_POINTER], writeNumber),
  streamNative("__write_short", VOID, [SHORT], (machine, state, value) =>
    writeInteger(machine, state, value, SHORT),
  ),
  streamNative("__write_bool", VOID, [BOOL], (machine, state, value) =>
    state.flags & Flag.boolalpha
      ? writeField(machine, state, String(value !== 0))
      : writeInteger(machine, state, value, { size: 1, signed: true }),
  ),
  streamNative("__write_pointer", VOID, [ANY_POINTER], (machine, state, pointer) =>
    writeField(machine, state, pointer === 0 ? "0" : formatPointer(pointer)),
  ),
  streamNative("__write_char", VOID, [CHAR], (machine, state, code) =>
    writeField(machine, state, character(code)),
  ),
  streamNative("__write_characters", VOID, [STRING], writeCharacters),
  streamNative("__write_text", VOID, [STRING, ULONG], (machine, state, data, size) =>
    writeField(machine, state, readBytes(machine, data, size)),
  ),
  streamNative("__write_byte", VOID, [CHAR, BOOL], (machine, state, code, flushes) => {
    write(machine, state, character(code));
    if (flushes) deviceOf(machine, state).flush();
  }),
  streamNative("__write_block", VOID, [STRING, ULONG], (machine, state, data, size) => {
    const bytes = readBytes(machine, data, size);
    machine.memory.exposeWithin(addressOf(data), size);
    write(machine, state, bytes);
  }),
  streamNative("__write_rest", VOID, [ANY_POINTER], writeRest),
  streamNative("__stream_flush", VOID, [], (machine, state) => deviceOf(machine, state).flush()),
];
