import { demoOf, encodeLink, record } from "../core/index.ts";
import { readDemo } from "./files.ts";
import { UsageError } from "./status.ts";

export function link(file: string, base: string): number {
  if (!URL.canParse(base))
    throw new UsageError(`--base needs a whole URL, such as https://example.org/memstep/, not \`${base}\`.`);
  // Running it first refuses a file that would only show an error to those who get the link.
  const { source } = record(readDemo(file), { awaitsInput: true });
  console.log(encodeLink(base, demoOf(source)));
  return 0;
}
