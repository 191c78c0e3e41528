import { CTYPE } from "./ctype.ts";
import { ERRNO } from "./errors.ts";
import { MATH } from "./math.ts";
import { STDIO } from "./stdio.ts";
import { STDLIB } from "./stdlib.ts";
import { STRINGS } from "./strings.ts";

export const LIBRARY_FUNCTIONS = [...STDIO, ...STDLIB, ...STRINGS, ...CTYPE, ...MATH, ...ERRNO];
