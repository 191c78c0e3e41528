import { INT } from "../../memory/types.ts";
import { native } from "./native.ts";

/** Each class of characters, with the bit that glibc answers with. */
const CLASSES: [name: string, members: RegExp, bit: number][] = [
  ["isupper", /[A-Z]/, 256],
  ["islower", /[a-z]/, 512],
  ["isalpha", /[a-z]/i, 1024],
  ["isdigit", /\d/, 2048],
  ["isxdigit", /[\da-f]/i, 4096],
  ["isspace", /[ \t-\r]/, 8192],
  ["isprint", /[ -~]/, 16384],
  ["isgraph", /[!-~]/, 32768],
  ["isblank", /[ \t]/, 1],
  ["iscntrl", /[^ -~]/, 2],
  ["ispunct", /[!-/:-@[-`{-~]/, 4],
  ["isascii", /[^]/, 1],
  ["isalnum", /[a-z\d]/i, 8],
];

function matches(members: RegExp, code: number): boolean {
  return code >= 0 && code < 128 && members.test(String.fromCharCode(code));
}

export const CTYPE = [
  ...CLASSES.map(([name, members, bit]) =>
    native(name, INT, [INT], (_, code) => (matches(members, code) ? bit : 0)),
  ),
  native("toupper", INT, [INT], (_, code) => (matches(/[a-z]/, code) ? code - 32 : code)),
  native("tolower", INT, [INT], (_, code) => (matches(/[A-Z]/, code) ? code + 32 : code)),
];
