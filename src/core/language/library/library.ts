import {
  ANY_POINTER,
  BOOL,
  CHAR,
  type CType,
  INT,
  LONG,
  SHORT,
  UCHAR,
  UINT,
  ULONG,
  USHORT,
} from "../../memory/types.ts";
import { EOF } from "../../trace/terminal.ts";
import { CTYPE } from "./ctype.ts";
import { MATH } from "./math.ts";
import { FILE, STDIO, STREAM, STREAMS } from "./stdio.ts";
import { STDLIB } from "./stdlib.ts";
import { STRINGS } from "./strings.ts";

export const LIBRARY_FUNCTIONS = new Map(
  [...STDIO, ...STDLIB, ...STRINGS, ...CTYPE, ...MATH].map((each) => [each.name, each]),
);

const TYPE_NAMES: [CType, string][] = [
  [BOOL, "bool"],
  [CHAR, "int8_t"],
  [UCHAR, "uint8_t"],
  [SHORT, "int16_t"],
  [USHORT, "uint16_t"],
  [INT, "int32_t"],
  [UINT, "uint32_t"],
  [LONG, "int64_t intptr_t intmax_t ptrdiff_t ssize_t time_t clock_t"],
  [ULONG, "uint64_t uintptr_t uintmax_t size_t"],
  [FILE, "FILE"],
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
