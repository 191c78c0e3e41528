import { encodeLink, record } from "../core/index.ts";
import type { Program } from "./program.ts";
import { UsageError } from "./status.ts";

export function link({ demo, options }: Program, base: string): number {
  if (!URL.canParse(base))
    throw new UsageError(`--base needs a whole URL, such as https://example.org/memstep/, not \`${base}\`.`);
  // Running it first refuses a file that would only show an error to those who get the link.
  record(demo.source, { ...options, awaitsInput: true });
  console.log(encodeLink(base, demo));
  return 0;
}
