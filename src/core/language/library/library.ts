import {
  ANY_POINTER,
  arrayOf,
  BOOL,
  CHAR,
  type CType,
  declareStruct,
  INT,
  layOutStruct,
  LONG,
  pointerTo,
  SHORT,
  STRING,
  UCHAR,
  UINT,
  ULONG,
  USHORT,
} from "../../memory/types.ts";
import { EOF } from "../../trace/terminal.ts";

// The C library's types and constants. Its functions are in `functions.ts`, which the page loads when one is needed.

const FILE = declareStruct("FILE");
export const STREAM = pointerTo(FILE);
export const STREAMS = { stdin: 1, stdout: 2, stderr: 3 };

export const DIV = layOutStruct(declareStruct("div_t"), [
  ["quot", INT],
  ["rem", INT],
]);

const MAX_ALIGN = layOutStruct(declareStruct("max_align_t"), [
  ["bytes", { ...arrayOf(CHAR, 32), align: 16 }],
]);

const TYPE_NAMES: [CType, string][] = [
  [BOOL, "bool"],
  [CHAR, "int8_t int_least8_t int_fast8_t"],
  [UCHAR, "uint8_t uint_least8_t uint_fast8_t u_int8_t"],
  [SHORT, "int16_t int_least16_t"],
  [USHORT, "uint16_t uint_least16_t u_int16_t ushort"],
  [INT, "int32_t int_least32_t"],
  [UINT, "uint32_t uint_least32_t u_int32_t uint"],
  [LONG, "int64_t intptr_t intmax_t ptrdiff_t ssize_t time_t clock_t off_t"],
  [LONG, "int_least64_t int_fast16_t int_fast32_t int_fast64_t"],
  [ULONG, "uint64_t uintptr_t uintmax_t size_t u_int64_t ulong"],
  [ULONG, "uint_least64_t uint_fast16_t uint_fast32_t uint_fast64_t"],
  [FILE, "FILE"],
  [STRING, "va_list"],
  [DIV, "div_t"],
  [MAX_ALIGN, "max_align_t"],
];

export const LIBRARY_TYPES = new Map(
  TYPE_NAMES.flatMap(([type, names]) => names.split(" ").map((name) => [name, type] as const)),
);

export const LIBRARY_CONSTANTS = new Map<string, { value: number; type: CType }>([
  ["NULL", { value: 0, type: ANY_POINTER }],
  ["true", { value: 1, type: INT }],
  ["false", { value: 0, type: INT }],
  ["EOF", { value: EOF, type: INT }],
  ...Object.entries(STREAMS).map(([name, value]) => [name, { value, type: STREAM }] as const),
]);
