export const BASIC_TYPE_WORDS = new Set([
  "void",
  "char",
  "short",
  "int",
  "long",
  "signed",
  "unsigned",
  "float",
  "double",
  "_Bool",
]);
export const STORAGE_WORDS = new Set(["typedef", "static", "extern"]);
/** Words that change nothing in how a program runs here. */
export const QUALIFIERS = new Set([
  "const",
  "volatile",
  "restrict",
  "__restrict",
  "inline",
  "__inline__",
  "register",
  "auto",
  "_Noreturn",
]);
export const SPECIFIER_WORDS = new Set([
  ...BASIC_TYPE_WORDS,
  ...STORAGE_WORDS,
  ...QUALIFIERS,
  "struct",
  "union",
  "enum",
]);
export const STATEMENT_WORDS = [
  "if",
  "else",
  "while",
  "do",
  "for",
  "switch",
  "case",
  "default",
  "break",
  "continue",
  "goto",
  "return",
];
export const KEYWORDS = new Set([
  ...SPECIFIER_WORDS,
  ...STATEMENT_WORDS,
  "sizeof",
  "_Alignof",
  "_Static_assert",
]);

const UNSUPPORTED: [string, string][] = [
  ["C++ classes", "class public private template"],
  ["C++", "using namespace std cout cin endl nullptr"],
  ["C++'s `new` and `delete` outside the pool lab", "new delete"],
  [
    "files",
    "fopen fclose freopen fread fwrite fseek ftell rewind remove rename tmpfile open read write close",
  ],
  ["threads or processes", "pthread_t pthread_create pthread_mutex_t thrd_t _Thread_local _Atomic fork"],
  ["defining functions that take `...`", "va_list va_start va_arg"],
  ["`setjmp`", "jmp_buf setjmp longjmp"],
  ["wide characters", "wchar_t"],
  [
    "this extension of C",
    "typeof __typeof__ asm __asm__ _Generic _Complex _Alignas __int128 alloca sbrk mmap",
  ],
];

/** The missing feature that an unknown name belongs to, in words. */
export function unsupportedFeature(name: string): string | undefined {
  const feature = UNSUPPORTED.find(([, names]) => names.split(" ").includes(name))?.[0];
  return feature && (feature.includes(`\`${name}\``) ? feature : `${feature} (\`${name}\`)`);
}
