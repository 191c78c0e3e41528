import { plural } from "../memory/fault.ts";
import { LIMITS } from "../memory/limits.ts";
import { isCodeName, type ProgramFile } from "../trace/lines.ts";

const KIB = 1024;

/** Why these files cannot be one program, if they cannot. */
export function problemWith(files: ProgramFile[]): string | undefined {
  if (files.length > LIMITS.files) return `A program can have at most ${plural(LIMITS.files, "file")}.`;
  const repeated = files.find(({ name }, index) => files.findIndex((other) => other.name === name) < index);
  if (repeated) return `Two files are called \`${repeated.name}\`.`;
  const long = files.find(({ name, text }) => isCodeName(name) && text.length > LIMITS.sourceBytes);
  if (long)
    return `\`${long.name}\` is longer than the ${LIMITS.sourceBytes / KIB} KiB that a source or a header can be.`;
  const total = files.reduce((sum, { text }) => sum + text.length, 0);
  return total > LIMITS.programBytes
    ? `A program's files can be at most ${LIMITS.programBytes / KIB} KiB in all.`
    : undefined;
}
