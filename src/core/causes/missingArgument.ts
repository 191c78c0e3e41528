import { STRING } from "../memory/types.ts";
import type { Finding } from "../trace/findings/findings.ts";
import type { History } from "./history.ts";
import { nullTrail } from "./nullTrail.ts";

/** Says that the program was given too few arguments, when it reads past `argv` or follows the NULL at its end. */
export function withMissingArgument(history: History, finding: Finding): Finding | undefined {
  const argv = history.recording.variables.find(({ name, origin }) => name === "argv" && origin === "hidden");
  if (!argv) return undefined;
  const argc = argv.type.size / STRING.size - 1;
  const { kind, address, index = 0 } = finding;
  const isPast = kind === "out-of-bounds" && address === argv.offset && index > argc;
  const isAtEnd =
    kind === "null-dereference" && nullsOf(history, finding).includes(argv.offset + argc * STRING.size);
  if (!isPast && !isAtEnd) return undefined;
  const given = argc === 1 ? "no arguments" : `only ${argc === 2 ? "1 argument" : `${argc - 1} arguments`}`;
  const lack = `The program was given ${given}, so \`argc\` is ${argc} and`;
  return {
    ...finding,
    message: isPast
      ? `${finding.message.split(": that is element")[0]}. ${lack} there is no \`argv[${index}]\`.`
      : `${finding.message} ${lack} \`argv[${argc}]\` is NULL.`,
    fix: 'Give its arguments on a line such as `#pragma args one "two words"`, and test `argc` before using one.',
  };
}

/** The addresses that a finding's NULL may have come from. A stream that warns of one reads NULLs of its own too. */
function nullsOf(history: History, { severity, step }: Finding): number[] {
  return severity === "fault"
    ? nullTrail(history, step)
    : history.readsAt(step).map(({ address }) => address);
}
