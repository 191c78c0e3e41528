import { ERRORS } from "../library/library.ts";
import { SourceError, suggestion, type Position, unsupported } from "../sourceError.ts";
import type { Headers } from "./preprocess.ts";

/** The hidden parameter that points to what a call passed for `...`. */
export const EXTRA_ARGUMENTS = "__va_area__";

const INTEGER_LIMITS = [
  "INT8_MAX 127",
  "INT8_MIN (-128)",
  "UINT8_MAX 255",
  "INT16_MAX 32767",
  "INT16_MIN (-32768)",
  "UINT16_MAX 65535",
  "INT32_MAX 2147483647",
  "INT32_MIN (-2147483647-1)",
  "UINT32_MAX 4294967295U",
  "INT64_MAX 9223372036854775807L",
  "INT64_MIN (-9223372036854775807L-1)",
  "UINT64_MAX 18446744073709551615UL",
  "SIZE_MAX 18446744073709551615UL",
  "UINTPTR_MAX 18446744073709551615UL",
  "UINTMAX_MAX 18446744073709551615UL",
  ...["INTPTR", "INTMAX", "PTRDIFF"].flatMap((name) => [`${name}_MAX INT64_MAX`, `${name}_MIN INT64_MIN`]),
  ...["INT8", "UINT8", "INT16", "UINT16"].map((name) => `${name}_C(n) n`),
  "INT32_C(n) n",
  "UINT32_C(n) n##U",
  "INT64_C(n) n##L",
  "UINT64_C(n) n##UL",
];

const INTEGER_FORMATS = [..."diuxXo"].flatMap((conversion) =>
  Object.entries({ 8: "hh", 16: "h", 32: "", 64: "l", PTR: "l", MAX: "l" }).flatMap(([width, length]) => [
    `PRI${conversion}${width} "${length === "l" ? length : ""}${conversion}"`,
    `SCN${conversion}${width} "${length}${conversion}"`,
  ]),
);

/** The macros of each header. Its types and functions are there with or without it, as in old C. */
const HEADERS = new Map(
  Object.entries({
    "alloc.h": [],
    "alloca.h": [],
    "assert.h": ["static_assert _Static_assert"],
    "conio.h": [],
    "ctype.h": [],
    "dos.h": [],
    "errno.h": ["errno (*__errno_location())", ...[...ERRORS].map(([name, code]) => `${name} ${code}`)],
    "float.h": [
      "FLT_RADIX 2",
      "FLT_DIG 6",
      "FLT_MANT_DIG 24",
      "DBL_DIG 15",
      "DBL_MANT_DIG 53",
      "FLT_MAX 3.40282346638528859812e+38F",
      "FLT_MIN 1.17549435082228750797e-38F",
      "FLT_EPSILON 1.1920928955078125e-7F",
      "DBL_MAX 1.79769313486231570815e+308",
      "DBL_MIN 2.22507385850720138309e-308",
      "LDBL_DIG DBL_DIG",
      "LDBL_MAX ((long double)DBL_MAX)",
      "LDBL_MIN ((long double)DBL_MIN)",
      "LDBL_EPSILON ((long double)DBL_EPSILON)",
      "DBL_EPSILON 2.22044604925031308085e-16",
    ],
    "inttypes.h": [...INTEGER_LIMITS, ...INTEGER_FORMATS],
    "iso646.h": ["and &&", "or ||", "not !", "not_eq !=", "bitand &", "bitor |", "xor ^", "compl ~"],
    "limits.h": [
      "CHAR_BIT 8",
      "CHAR_MIN (-128)",
      "CHAR_MAX 127",
      "SCHAR_MIN (-128)",
      "SCHAR_MAX 127",
      "UCHAR_MAX 255",
      "SHRT_MIN (-32768)",
      "SHRT_MAX 32767",
      "USHRT_MAX 65535",
      "INT_MIN (-2147483647-1)",
      "INT_MAX 2147483647",
      "UINT_MAX 4294967295U",
      "LONG_MIN (-9223372036854775807L-1)",
      "LONG_MAX 9223372036854775807L",
      "ULONG_MAX 18446744073709551615UL",
      "LLONG_MIN LONG_MIN",
      "LLONG_MAX LONG_MAX",
      "ULLONG_MAX ULONG_MAX",
    ],
    "locale.h": ["LC_CTYPE 0", "LC_NUMERIC 1", "LC_ALL 6"],
    "malloc.h": [],
    "math.h": [
      "M_PI 3.14159265358979323846",
      "M_PI_2 1.57079632679489661923",
      "M_PI_4 0.78539816339744830962",
      "M_LN2 0.69314718055994530942",
      "M_LN10 2.30258509299404568402",
      "M_E 2.7182818284590452354",
      "M_SQRT2 1.41421356237309504880",
      "INFINITY (1.0f/0.0f)",
      "HUGE_VAL (1.0/0.0)",
      "NAN (0.0f/0.0f)",
    ],
    "memory.h": [],
    "process.h": [],
    "setjmp.h": [],
    "signal.h": [],
    "stdalign.h": ["alignof _Alignof", "alignas _Alignas"],
    "stdarg.h": [
      `va_start(list, ...) ((void)((list) = ${EXTRA_ARGUMENTS}))`,
      "__va_size(type) ((sizeof(type) + 7) / 8 * 8)",
      "va_arg(list, type) (*(typeof(type) *)(((list) += __va_size(type)) - __va_size(type)))",
      "va_copy(to, from) ((void)((to) = (from)))",
      "va_end(list) ((void)0)",
    ],
    "stdbool.h": ["bool bool", "true true", "false false", "__bool_true_false_are_defined 1"],
    "stddef.h": [],
    "stdint.h": INTEGER_LIMITS,
    "stdio.h": ["BUFSIZ 8192", "_IOFBF 0", "_IOLBF 1", "_IONBF 2", "EOF (-1)"],
    "stdlib.h": ["RAND_MAX 2147483647", "EXIT_SUCCESS 0", "EXIT_FAILURE 1"],
    "stdnoreturn.h": ["noreturn _Noreturn"],
    "string.h": [],
    "strings.h": [],
    "sys/param.h": [
      "MIN(a, b) (((a) < (b)) ? (a) : (b))",
      "MAX(a, b) (((a) > (b)) ? (a) : (b))",
      "howmany(x, y) (((x) + ((y) - 1)) / (y))",
      "roundup(x, y) ((((x) + ((y) - 1)) / (y)) * (y))",
      "powerof2(x) ((((x) - 1) & (x)) == 0)",
      "NBBY 8",
      "MAXPATHLEN 4096",
      "PATH_MAX 4096",
    ],
    "sys/time.h": [],
    "sys/types.h": [],
    "sys/wait.h": [],
    "time.h": ["CLOCKS_PER_SEC 1000000L"],
    "unistd.h": [],
    "windows.h": [],
  }),
);

const UNSUPPORTED_HEADERS: [RegExp, string][] = [
  [/^(pthread|threads|semaphore|stdatomic|omp)\.h$/, "threads"],
  [/^(fcntl|dirent|sys\/stat)\.h$/, "folders and file descriptors"],
  [/^(wchar|wctype|uchar)\.h$/, "wide characters"],
  [/^[^.]+$|^(iostream|bits\/stdc\+\+)\.h$/, "C++"],
];

const PREDEFINED_MACROS = [
  "__STDC__ 1",
  "__STDC_VERSION__ 201710L",
  '__DATE__ "Nov 14 2023"',
  '__TIME__ "22:13:20"',
  "__STDC_HOSTED__ 1",
  "__linux__ 1",
  "__unix__ 1",
  "__x86_64__ 1",
  "__LP64__ 1",
  "__FUNCTION__ __func__",
  "__PRETTY_FUNCTION__ __func__",
  "__typeof__ typeof",
  "__alignof__ _Alignof",
  "__extension__",
  "__builtin_expect(value, likely) (value)",
  "__builtin_offsetof offsetof",
  "__builtin_alloca alloca",
  "offsetof(type, member) ((unsigned long)&((type *)0)->member)",
];

/** What a lab script has without any `#include`. Everyday words such as `and` and `MAX` stay free for its own names. */
const ALL_HEADER_MACROS = [
  ...new Set(
    [...HEADERS].flatMap(([name, macros]) => (name === "iso646.h" || name === "sys/param.h" ? [] : macros)),
  ),
];

export const C_HEADERS: Headers = {
  predefined: PREDEFINED_MACROS,
  isKnown: (name) => HEADERS.has(name.toLowerCase()),
  macrosOf: macrosOfHeader,
};

export const LAB_HEADERS: Headers = {
  ...C_HEADERS,
  predefined: [...PREDEFINED_MACROS, ...ALL_HEADER_MACROS],
};

function macrosOfHeader(name: string, isQuoted: boolean, at: Position, nearest = ""): string[] {
  const macros = HEADERS.get(name.toLowerCase());
  if (name === "sys/param.h") return [...(macros ?? []), ...(HEADERS.get("limits.h") ?? [])];
  if (macros) return macros;
  if (isQuoted && !UNSUPPORTED_HEADERS.some(([pattern]) => name.endsWith(".h") && pattern.test(name)))
    throw new SourceError(`The program has no file \`${name}\`.${nearest || " Add it beside this one."}`, at);
  const feature = UNSUPPORTED_HEADERS.find(([pattern]) => pattern.test(name))?.[1];
  if (feature) throw unsupported(`${feature} (\`<${name}>\`)`, at);
  throw new SourceError(
    `Memstep does not support the header \`<${name}>\`.${suggestion(name, HEADERS.keys())}`,
    at,
  );
}

/** The header that defines a macro, for the message when it was not included. */
export function headerDefining(name: string): string | undefined {
  const defines = (macro: string) => macro.split(/[ (]/)[0] === name;
  return [...HEADERS].findLast(([, macros]) => macros.some(defines))?.[0];
}
