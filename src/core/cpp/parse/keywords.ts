import { STATEMENT_WORDS } from "../../language/parse/keywords.ts";

const wordsOf = (text: string) => text.split(" ");

export const BASIC_WORDS = new Set(wordsOf("void bool char short int long signed unsigned float double"));
export const MODIFIERS = new Set(
  wordsOf(
    "const volatile static extern typedef inline virtual explicit friend constexpr mutable register __restrict",
  ),
);
export const CLASS_KEYS = new Set(wordsOf("class struct union"));
export const TYPE_WORDS = new Set([
  ...BASIC_WORDS,
  ...CLASS_KEYS,
  ...wordsOf("alignas enum auto decltype typename typeof"),
]);
export const CASTS = new Set(wordsOf("static_cast dynamic_cast const_cast reinterpret_cast"));

export const KEYWORDS = new Set([
  ...TYPE_WORDS,
  ...MODIFIERS,
  ...CASTS,
  ...STATEMENT_WORDS,
  ...wordsOf("new delete this operator template namespace using public protected private try catch throw"),
  ...wordsOf("sizeof alignof typeid noexcept static_assert true false nullptr"),
]);

/** Operators that may be spelt as words. */
export const SPELT_OUT = new Map(
  Object.entries({
    and: "&&",
    or: "||",
    not: "!",
    not_eq: "!=",
    xor: "^",
    bitand: "&",
    bitor: "|",
    compl: "~",
    and_eq: "&=",
    or_eq: "|=",
    xor_eq: "^=",
  }),
);
