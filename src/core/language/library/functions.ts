import { BITS } from "./bits.ts";
import { CONTROL } from "./control.ts";
import { CTYPE } from "./ctype.ts";
import { ERRNO } from "./errors.ts";
import { FILES } from "./io/files.ts";
import { MATH } from "./math.ts";
import { STDIO } from "./io/stdio.ts";
import { STDLIB } from "./stdlib.ts";
import { STRINGS } from "./strings.ts";
import { TIME } from "./time.ts";

export const LIBRARY_FUNCTIONS = [
  ...STDIO,
  ...STDLIB,
  ...STRINGS,
  ...CTYPE,
  ...MATH,
  ...ERRNO,
  ...FILES,
  ...TIME,
  ...CONTROL,
  ...BITS,
];
