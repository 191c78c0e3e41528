import { ANY_POINTER, type CType, INT, LONG, pointerTo, STRING, ULONG, VOID } from "../../memory/types.ts";
import { Cost } from "../../memory/workMeter.ts";
import { EOF } from "../../trace/terminal.ts";
import type { Machine } from "../run/machine.ts";
import { describeError } from "./errors.ts";
import { beforeReadingLine, scanning } from "./inputRemarks.ts";
import { STREAM, STREAMS } from "./library.ts";
import {
  type Extra,
  misuse,
  native,
  readString,
  readValue,
  variadic,
  writeString,
  writeValue,
} from "./native.ts";
import { type Arguments, format, fromVaList, listed } from "./printf.ts";
import { scan, sourceOf } from "./scanf.ts";
import { reallocate } from "./stdlib.ts";

const FIRST_LINE_BUFFER = 120;

function input(machine: Machine, stream = STREAMS.stdin) {
  if (stream === STREAMS.stdin) return machine.recorder.terminal;
  throw misuse(
    machine,
    "reads from something other than `stdin`",
    "Memstep has no files. Read from `stdin`.",
  );
}

function write(machine: Machine, bytes: string, stream = STREAMS.stdout): number {
  if (stream !== STREAMS.stdout && stream !== STREAMS.stderr) {
    throw misuse(
      machine,
      "writes to something other than `stdout` or `stderr`",
      "Memstep has no files. Write to `stdout`.",
    );
  }
  machine.recorder.terminal.write(bytes);
  return bytes.length;
}

function putCharacter(machine: Machine, byte: number, stream?: number): number {
  write(machine, String.fromCharCode(byte & 0xff), stream);
  return byte & 0xff;
}

function scanInput(machine: Machine, stream: number, pointer: number, extras: Extra[]): number {
  const terminal = input(machine, stream);
  const template = readString(machine, pointer);
  return scanning(machine, template, () => scan(machine, terminal, template, extras));
}

function readLine(machine: Machine, most: number, stream?: number): string {
  const terminal = input(machine, stream);
  beforeReadingLine(machine);
  let line = "";
  for (let last = ""; line.length < most && last !== "\n" && terminal.peek() !== EOF; line += last)
    last = String.fromCharCode(terminal.read());
  return line;
}

/** `getch` takes one key without Enter, but input here comes in lines. So the key's own Enter goes with it. */
function readKey(machine: Machine): number {
  const terminal = input(machine);
  if (terminal.buffered === "\n") terminal.read();
  const key = terminal.read();
  if (terminal.buffered === "\n") terminal.read();
  return key;
}

/** Both forms of a function like `printf`: with `...`, and with a `va_list`. */
function printing(
  name: string,
  leading: CType[],
  emit: (machine: Machine, text: string, ...leading: number[]) => void,
) {
  const run = (machine: Machine, fixed: number[], args: Arguments) => {
    const text = format(machine, readString(machine, fixed[leading.length]), args);
    emit(machine, text, ...fixed.slice(0, leading.length));
    return text.length;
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
function getLine(machine: Machine, bufferAt: number, sizeAt: number, stream: number): number {
  const line = readLine(machine, Infinity, stream);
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
  native("fputs", INT, [STRING, STREAM], (machine, text, stream) => {
    write(machine, readString(machine, text), stream);
    return 1;
  }),
  native("perror", VOID, [STRING], (machine, text) =>
    write(machine, `${text ? `${readString(machine, text)}: ` : ""}${describeError(machine)}\n`),
  ),
  native("putchar", INT, [INT], putCharacter),
  ...["putc", "fputc"].map((name) => native(name, INT, [INT, STREAM], putCharacter)),
  native("getchar", INT, [], (machine) => input(machine).read()),
  ...["getc", "fgetc"].map((name) =>
    native(name, INT, [STREAM], (machine, stream) => input(machine, stream).read()),
  ),
  native("ungetc", INT, [INT, STREAM], (machine, byte, stream) => {
    const terminal = input(machine, stream);
    machine.memory.work.charge(terminal.buffered.length, Cost.rawByte);
    if (byte !== EOF) terminal.unread(byte & 0xff);
    return byte;
  }),
  native("fgets", STRING, [STRING, INT, STREAM], (machine, buffer, size, stream) => {
    const line = readLine(machine, size - 1, stream);
    return line || size === 1 ? writeString(machine, buffer, line) : 0;
  }),
  native("gets", STRING, [STRING], (machine, buffer) => {
    const line = readLine(machine, Infinity);
    return line ? writeString(machine, buffer, line.replace(/\n$/, "")) : 0;
  }),
  native("getline", LONG, [pointerTo(STRING), pointerTo(ULONG), STREAM], getLine),
  native("feof", INT, [STREAM], (machine, stream) => Number(input(machine, stream).hasEnded)),
  ...["fflush", "ferror", "clearerr"].map((name) => native(name, INT, [STREAM], () => 0)),
  native("setbuf", VOID, [STREAM, ANY_POINTER], () => 0),
  native("setvbuf", INT, [STREAM, ANY_POINTER, INT, ULONG], () => 0),
  ...["getch", "getche", "_getch"].map((name) => native(name, INT, [], readKey)),
  native("clrscr", VOID, [], () => 0),
];
