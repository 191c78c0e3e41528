import { type CType, INT, LONG, pointerTo, STRING, ULONG, VOID } from "../../../memory/types.ts";
import { Cost } from "../../../memory/workMeter.ts";
import { EOF } from "../../../trace/terminal.ts";
import type { Machine } from "../../run/machine.ts";
import { describeError } from "../errors.ts";
import { input, write } from "./files.ts";
import { beforeReadingLine, remarkOnFlush, scanning } from "./inputRemarks.ts";
import { STREAM, STREAMS } from "../library.ts";
import { type Extra, native, readString, readValue, variadic, writeString, writeValue } from "../native.ts";
import { type Arguments, format, fromVaList, listed } from "./printf.ts";
import { scan, sourceOf } from "./scanf.ts";
import { reallocate } from "../stdlib.ts";
import { TerminalStream } from "./streams.ts";

const FIRST_LINE_BUFFER = 120;

function putCharacter(machine: Machine, byte: number, stream?: number): number {
  return write(machine, String.fromCharCode(byte & 0xff), stream) === EOF ? EOF : byte & 0xff;
}

function scanInput(machine: Machine, stream: number, pointer: number, extras: Extra[]): number {
  const source = input(machine, stream);
  const template = readString(machine, pointer);
  return scanning(machine, source, template, () => scan(machine, source, template, extras));
}

function readCharacter(machine: Machine, stream?: number): number {
  const source = input(machine, stream);
  if (source instanceof TerminalStream) remarkOnFlush(machine);
  return source.read();
}

function readLine(machine: Machine, most: number, stream?: number, end = "\n"): string {
  const source = input(machine, stream);
  if (source instanceof TerminalStream) beforeReadingLine(machine);
  let line = "";
  for (let last = ""; line.length < most && last !== end && source.peek() !== EOF; line += last)
    last = String.fromCharCode(source.read());
  return line;
}

/** `getch` takes one key without Enter, but input here comes in lines. So the key's own Enter goes with it. */
function readKey(machine: Machine): number {
  const { terminal } = machine.recorder;
  if (terminal.buffered === "\n") terminal.read();
  const key = terminal.read();
  if (terminal.buffered === "\n") terminal.read();
  return key;
}

/** Both forms of a function like `printf`: with `...`, and with a `va_list`. */
function printing(
  name: string,
  leading: CType[],
  emit: (machine: Machine, text: string, ...leading: number[]) => number | void,
) {
  const run = (machine: Machine, fixed: number[], args: Arguments) => {
    const text = format(machine, readString(machine, fixed[leading.length]), args);
    return emit(machine, text, ...fixed.slice(0, leading.length)) === EOF ? EOF : text.length;
  };
  return [
    variadic(name, INT, [...leading, STRING], (machine, fixed, extras) =>
      run(machine, fixed, listed(extras)),
    ),
    native(`v${name}`, INT, [...leading, STRING, STRING], (machine, ...fixed) =>
      run(machine, fixed, fromVaList(machine, fixed[leading.length + 1])),
    ),
  ];
}

/** As glibc does, it makes a buffer even when the input has ended. */
function getLine(machine: Machine, bufferAt: number, sizeAt: number, stream: number, end?: string): number {
  const line = readLine(machine, Infinity, stream, end);
  let buffer = Number(readValue(machine, bufferAt, STRING));
  if (buffer === 0 || readValue(machine, sizeAt, ULONG) <= line.length) {
    const size = Math.max(line.length + 1, FIRST_LINE_BUFFER);
    buffer = reallocate(machine, buffer, size);
    writeValue(machine, bufferAt, STRING, buffer);
    writeValue(machine, sizeAt, ULONG, size);
  }
  if (line) writeString(machine, buffer, line);
  return line.length || EOF;
}

export const STDIO = [
  ...printing("printf", [], write),
  ...printing("fprintf", [STREAM], write),
  ...printing("sprintf", [STRING], (machine, text, buffer) => writeString(machine, buffer, text)),
  ...printing("snprintf", [STRING, ULONG], (machine, text, buffer, size) => {
    if (size > 0) writeString(machine, buffer, text.slice(0, size - 1));
  }),
  variadic("scanf", INT, [STRING], (machine, [template], extras) =>
    scanInput(machine, STREAMS.stdin, template, extras),
  ),
  variadic("fscanf", INT, [STREAM, STRING], (machine, [stream, template], extras) =>
    scanInput(machine, stream, template, extras),
  ),
  variadic("sscanf", INT, [STRING, STRING], (machine, [text, template], extras) =>
    scan(machine, sourceOf(readString(machine, text)), readString(machine, template), extras),
  ),
  native("puts", INT, [STRING], (machine, text) => write(machine, `${readString(machine, text)}\n`)),
  native("fputs", INT, [STRING, STREAM], (machine, text, stream) =>
    write(machine, readString(machine, text), stream) === EOF ? EOF : 1,
  ),
  native("perror", VOID, [STRING], (machine, text) => {
    const prefix = text ? readString(machine, text) : "";
    write(machine, `${prefix && `${prefix}: `}${describeError(machine)}\n`, STREAMS.stderr);
  }),
  native("putchar", INT, [INT], putCharacter),
  ...["putc", "fputc"].map((name) => native(name, INT, [INT, STREAM], putCharacter)),
  native("getchar", INT, [], (machine) => readCharacter(machine)),
  ...["getc", "fgetc"].map((name) =>
    native(name, INT, [STREAM], (machine, stream) => readCharacter(machine, stream)),
  ),
  native("ungetc", INT, [INT, STREAM], (machine, byte, stream) => {
    machine.memory.work.charge(machine.recorder.terminal.buffered.length, Cost.rawByte);
    if (byte === EOF) return EOF;
    input(machine, stream).unread(byte & 0xff);
    return byte & 0xff;
  }),
  native("fgets", STRING, [STRING, INT, STREAM], (machine, buffer, size, stream) => {
    const line = readLine(machine, size - 1, stream);
    return line || size === 1 ? writeString(machine, buffer, line) : 0;
  }),
  native("gets", STRING, [STRING], (machine, buffer) => {
    const line = readLine(machine, Infinity);
    return line ? writeString(machine, buffer, line.replace(/\n$/, "")) : 0;
  }),
  native("getline", LONG, [pointerTo(STRING), pointerTo(ULONG), STREAM], (machine, buffer, size, stream) =>
    getLine(machine, buffer, size, stream),
  ),
  native(
    "getdelim",
    LONG,
    [pointerTo(STRING), pointerTo(ULONG), INT, STREAM],
    (machine, buffer, size, end, stream) =>
      getLine(machine, buffer, size, stream, String.fromCharCode(end & 0xff)),
  ),
  ...["getch", "getche", "_getch"].map((name) => native(name, INT, [], readKey)),
  native("clrscr", VOID, [], () => 0),
];
