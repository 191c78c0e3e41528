import { C_HEADERS } from "../../language/preprocess/headers.ts";
import type { Headers } from "../../language/preprocess/preprocess.ts";
import { type Position, SourceError, suggestion, unsupported } from "../../language/sourceError.ts";

// What `#include <…>` does in C++. It declares nothing, since all of `std` is found on demand. It brings
// macros, and notes which headers g++ would have read.

const C_NAMES =
  "assert ctype errno float inttypes iso646 limits locale math setjmp signal stdalign stdarg stdbool stddef stdint stdio stdlib string time";

/** The standard headers, each with those that libstdc++'s version of it includes in turn. */
const BRINGS = new Map(
  Object.entries({
    ...Object.fromEntries(C_NAMES.split(" ").map((name) => [`c${name}`, ""])),
    algorithm: "cstdlib",
    any: "",
    array: "",
    "bits/extc++.h": "",
    bitset: "string",
    chrono: "ctime cstdint limits ratio",
    cmath: "cstdlib",
    complex: "cmath sstream",
    deque: "",
    exception: "",
    "ext/pb_ds/assoc_container.hpp": "algorithm iostream vector",
    "ext/pb_ds/detail/standard_policies.hpp": "",
    "ext/pb_ds/tree_policy.hpp": "",
    forward_list: "",
    fstream: "istream",
    functional: "algorithm array tuple unordered_map vector",
    initializer_list: "",
    iomanip: "ios",
    ios: "stdexcept ctime clocale",
    iosfwd: "",
    iostream: "istream",
    istream: "ostream",
    iterator: "ios",
    limits: "",
    list: "",
    locale: "ios",
    map: "tuple",
    memory: "tuple cstdint ctime",
    new: "",
    numeric: "",
    optional: "",
    ostream: "ios",
    queue: "deque vector",
    random: "cmath limits numeric string vector",
    ratio: "cstdint",
    set: "",
    sstream: "istream",
    stack: "deque",
    stdexcept: "exception string",
    streambuf: "ios",
    string: "string_view cctype cerrno clocale cstdint cstdio cstdlib",
    string_view: "",
    // It is here for `this_thread::sleep_for`. A `thread` itself is refused by name.
    thread: "chrono",
    tuple: "",
    type_traits: "",
    typeinfo: "",
    unordered_map: "tuple",
    unordered_set: "tuple",
    utility: "",
    variant: "",
    vector: "",
  }),
);

const EVERYTHING = "bits/stdc++.h";
/** The headers from before the standard, which had no `std`. */
const OLD_HEADER = /^(iostream|fstream|iomanip)\.h$/;

const UNSUPPORTED: [RegExp, string][] = [
  [/^(mutex|shared_mutex|atomic|future|condition_variable|execution|semaphore|latch|barrier)$/, "threads"],
  [/^(ranges|concepts|span|format|compare|coroutine|numbers|bit|source_location|print|expected)$/, "C++20"],
  [/^(ext|tr1|experimental|boost)\//, "libraries outside the standard"],
];

/** Headers that g++ has, and programs often include without using. What they declare is refused by name. */
const LACKING = new Set(
  "ccomplex cfenv charconv codecvt ctgmath cuchar cwchar cwctype filesystem memory_resource regex strstream system_error typeindex valarray".split(
    " ",
  ),
);

/** C's headers define these as macros. In C++ they are keywords. */
const KEYWORD =
  /^(bool|true|false|static_assert|alignof|alignas|noreturn|and|or|not|not_eq|bitand|bitor|xor|compl) /;

const PREDEFINED = [
  ...C_HEADERS.predefined.filter((macro) => !/^(__STDC_VERSION__|__alignof__) /.test(macro)),
  "__alignof__ alignof",
  "__typeof typeof",
  "getchar_unlocked getchar",
  "putchar_unlocked putchar",
  "__cplusplus 201703L",
  "__GNUC__ 12",
  "__GNUC_MINOR__ 2",
  "__GNUG__ 12",
  "_GLIBCXX_NOEXCEPT noexcept",
  "_GLIBCXX_USE_NOEXCEPT noexcept",
  "_GLIBCXX_NOTHROW noexcept",
  "__INT_MAX__ 2147483647",
  "__LONG_MAX__ 9223372036854775807L",
  "__LONG_LONG_MAX__ 9223372036854775807LL",
  "__DBL_MAX__ 1.79769313486231570815e+308",
  "__FLT_MAX__ 3.40282346638528859812e+38F",
];

/** Overloads tell `long long` from `long`, so in C++ these need their true types. */
const LONG_LONG_LIMITS = [
  "LLONG_MAX 9223372036854775807LL",
  "LLONG_MIN (-9223372036854775807LL-1)",
  "ULLONG_MAX 18446744073709551615ULL",
  "LONG_LONG_MAX LLONG_MAX",
  "LONG_LONG_MIN LLONG_MIN",
];

function macrosOfC(header: string, at: Position): string[] {
  const macros = C_HEADERS.macrosOf(header, false, at).filter((macro) => !KEYWORD.test(macro));
  return header === "limits.h" ? [...macros, ...LONG_LONG_LIMITS] : macros;
}

/** A standard header and all that it includes. */
function closureOf(name: string): Set<string> {
  const headers = new Set(name.startsWith("bits/") ? [EVERYTHING, ...BRINGS.keys()] : [name]);
  if (OLD_HEADER.test(name)) headers.add(name.replace(".h", "")).add("iostream");
  if (name === "math.h") headers.add("cmath");
  for (const header of headers)
    for (const further of BRINGS.get(header)?.match(/\S+/g) ?? []) headers.add(further);
  return headers;
}

function isKnown(name: string): boolean {
  return (
    BRINGS.has(name) ||
    LACKING.has(name) ||
    name === EVERYTHING ||
    OLD_HEADER.test(name) ||
    C_HEADERS.isKnown(name)
  );
}

function refuse(name: string, isQuoted: boolean, at: Position, nearest: string): SourceError {
  const feature = UNSUPPORTED.find(([pattern]) => pattern.test(name))?.[1];
  if (feature) return unsupported(`${feature} (\`<${name}>\`)`, at);
  return isQuoted
    ? new SourceError(`The program has no file \`${name}\`.${nearest || " Add it beside this one."}`, at)
    : new SourceError(
        `Memstep does not support the header \`<${name}>\`.${suggestion(name, BRINGS.keys())}`,
        at,
      );
}

/** The standard headers of C++. Each one that the program includes, directly or not, is added to `included`. */
export function cppHeaders(included: Set<string>): Headers {
  return {
    predefined: PREDEFINED,
    isKnown,
    macrosOf(name, isQuoted, at, nearest = "") {
      if (!isKnown(name) && name.endsWith(".h")) return C_HEADERS.macrosOf(name, isQuoted, at, nearest);
      if (!isKnown(name)) throw refuse(name, isQuoted, at, nearest);
      return [...closureOf(name)].flatMap((header) => {
        included.add(header);
        const inC = BRINGS.has(header) ? header.replace(/^c(.*)/, "$1.h") : header;
        return C_HEADERS.isKnown(inC) ? macrosOfC(inC, at) : [];
      });
    },
  };
}

/** What the library's own headers are preprocessed with: the limits of the number types, and what streams share. */
export const LIBRARY_MACROS: Headers = {
  ...C_HEADERS,
  predefined: [
    ...["limits.h", "float.h"].flatMap((header) => macrosOfC(header, { line: 0, column: 0 })),
    "STREAM_CHECK(stream) if (__stream_check) __stream_check(stream)",
    "STREAM_DONE(stream) STREAM_CHECK(stream); return stream",
  ],
};
