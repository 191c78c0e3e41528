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
  "__restrict__",
  "__inline",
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
  "typeof",
  "_Alignas",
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

const UNSUPPORTED: [string, RegExp][] = [
  ["C++ classes", /^(class|public|private|protected|virtual|template)$/],
  ["C++", /^(using|namespace|std|cout|cin|endl|nullptr)$/],
  ["C++'s `new` and `delete`, but for the pool lab's `Elem`,", /^(new|delete)$/],
  ["file descriptors", /^(fileno|fdopen|open|creat|read|write|close|lseek)$/],
  [
    "threads or processes",
    /^((pthread|thrd|mtx|sem|atomic)_\w+|_Thread_local|thread_local|__thread|_Atomic|fork|getpid|pid_t|wait(pid)?|signal|sigaction|raise|SIG(INT|TERM|SEGV|ALRM))$/,
  ],
  ["wide characters", /^(wchar_t|wprintf|wcs\w+)$/],
  ["drawing on the console", /^(gotoxy|textcolor|textbackground|cprintf|kbhit|_kbhit)$/],
  [
    "this library function",
    /^(sbrk|brk|mmap|posix_memalign|asprintf|qsort_r|erfc?|v[fs]?scanf|scanf_s|fopen_s|drand48|rand_r)$/,
  ],
  [
    "this extension of C",
    /^(asm|__asm(__)?|_Complex|_Pragma|__VA_OPT__|__auto_type|__u?int128(_t)?|__builtin_\w+)$/,
  ],
];

/** The missing feature that an unknown name belongs to, in words. */
export function unsupportedFeature(name: string): string | undefined {
  const feature = UNSUPPORTED.find(([, names]) => names.test(name))?.[0];
  return feature && (feature.includes(`\`${name}\``) ? feature : `${feature} (\`${name}\`)`);
}
