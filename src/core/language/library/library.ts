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
  type Member,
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

export const LDIV = layOutStruct(declareStruct("ldiv_t"), [
  ["quot", LONG],
  ["rem", LONG],
]);

const membersOf = (type: CType, names: string): Member[] => names.split(" ").map((name) => [name, type]);

export const TM = layOutStruct(declareStruct("struct tm"), [
  ...membersOf(INT, "tm_sec tm_min tm_hour tm_mday tm_mon tm_year tm_wday tm_yday tm_isdst"),
  ["tm_gmtoff", LONG],
  ["tm_zone", STRING],
]);

/** By tag. */
export const LIBRARY_STRUCTS = new Map([
  ["tm", TM],
  ["timeval", layOutStruct(declareStruct("struct timeval"), membersOf(LONG, "tv_sec tv_usec"))],
  ["timespec", layOutStruct(declareStruct("struct timespec"), membersOf(LONG, "tv_sec tv_nsec"))],
]);

const FIRST_ERRORS =
  "EPERM ENOENT ESRCH EINTR EIO ENXIO E2BIG ENOEXEC EBADF ECHILD EAGAIN ENOMEM EACCES EFAULT ENOTBLK EBUSY EEXIST " +
  "EXDEV ENODEV ENOTDIR EISDIR EINVAL ENFILE EMFILE ENOTTY ETXTBSY EFBIG ENOSPC ESPIPE EROFS EMLINK EPIPE EDOM " +
  "ERANGE EDEADLK ENAMETOOLONG ENOLCK ENOSYS ENOTEMPTY ELOOP";

/** The values of `errno`, by name. */
export const ERRORS = new Map([
  ...FIRST_ERRORS.split(" ").map((name, index) => [name, index + 1] as const),
  ...Object.entries({ ENODATA: 61, EOVERFLOW: 75, EILSEQ: 84, ENOTSUP: 95, ENOBUFS: 105, ETIMEDOUT: 110 }),
]);

/** They are constants and not macros, so that a program's own names hide them. */
const NUMBERS = {
  SEEK_SET: 0,
  SEEK_CUR: 1,
  SEEK_END: 2,
  FILENAME_MAX: 4096,
  FOPEN_MAX: 16,
  F_OK: 0,
  R_OK: 4,
  W_OK: 2,
  CLOCK_REALTIME: 0,
  CLOCK_MONOTONIC: 1,
  CLOCK_PROCESS_CPUTIME_ID: 2,
  TIME_UTC: 1,
};

const MAX_ALIGN = layOutStruct(declareStruct("max_align_t"), [
  ["bytes", { ...arrayOf(CHAR, 32), align: 16 }],
]);

const TYPE_NAMES: [CType, string][] = [
  [BOOL, "bool"],
  [CHAR, "int8_t int_least8_t int_fast8_t"],
  [UCHAR, "uint8_t uint_least8_t uint_fast8_t u_int8_t u_char"],
  [SHORT, "int16_t int_least16_t"],
  [USHORT, "uint16_t uint_least16_t u_int16_t ushort u_short"],
  [INT, "int32_t int_least32_t"],
  [UINT, "uint32_t uint_least32_t u_int32_t uint u_int"],
  [LONG, "int64_t intptr_t intmax_t ptrdiff_t ssize_t time_t clock_t off_t fpos_t suseconds_t"],
  [LONG, "int_least64_t int_fast16_t int_fast32_t int_fast64_t"],
  [ULONG, "uint64_t uintptr_t uintmax_t size_t u_int64_t ulong u_long"],
  [ULONG, "uint_least64_t uint_fast16_t uint_fast32_t uint_fast64_t"],
  [FILE, "FILE"],
  [STRING, "va_list"],
  [DIV, "div_t"],
  [LDIV, "ldiv_t lldiv_t"],
  [arrayOf(LONG, 25), "jmp_buf"],
  [MAX_ALIGN, "max_align_t"],
];

export const LIBRARY_TYPES = new Map(
  TYPE_NAMES.flatMap(([type, names]) =>
    names
      .split(" ")
      // glibc has each exact width under a name of its own too, such as `__int64_t`.
      .flatMap((name) => (/^u?int\d+_t$/.test(name) ? [name, `__${name}`] : name))
      .map((name) => [name, type] as const),
  ),
);

export const LIBRARY_CONSTANTS = new Map<string, { value: number; type: CType }>([
  ["NULL", { value: 0, type: ANY_POINTER }],
  ["true", { value: 1, type: INT }],
  ["false", { value: 0, type: INT }],
  ["EOF", { value: EOF, type: INT }],
  ...Object.entries(NUMBERS).map(([name, value]) => [name, { value, type: INT }] as const),
  ...Object.entries(STREAMS).map(([name, value]) => [name, { value, type: STREAM }] as const),
]);
