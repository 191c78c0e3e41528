#!/usr/bin/env node
import { parseArgs } from "node:util";
import { version } from "../../package.json";
import { suggestion } from "../core/language/sourceError.ts";
import { exportDemo } from "./export.ts";
import { link } from "./link.ts";
import { type Program, readProgram } from "./program.ts";
import { run } from "./run.ts";
import { serve } from "./serve.ts";
import { ERROR_STATUS, report, UsageError } from "./status.ts";

// The `memstep` command. It reads the arguments and hands them to one file for each command: `serve.ts`, `run.ts`,
// `link.ts` and `export.ts`. `files.ts` and `program.ts` turn paths into a demo, and `status.ts` has the exit
// statuses.

const USAGE = `Usage:
  memstep [serve] [--port N] [--no-open]     serve the app on 127.0.0.1
  memstep run PATH… [--json]                 run a demo, with the terminal as its input
  memstep link PATH… --base URL              print the demo's share link
  memstep export PATH… --out OUT [--step N]  write a player (.html) or one step (.svg)

PATH… is one or more files, or one folder or zip. With any of them:
  --encoding NAME  the code page of text that is not Unicode, such as cp949
  --main FILE      the source to run, if several have a main
  -- WORD…         the program's own arguments, last

Exit status: 0 clean, 1 with findings, 2 for an error.`;

const OPTIONS = {
  port: { type: "string" },
  "no-open": { type: "boolean" },
  json: { type: "boolean" },
  base: { type: "string" },
  out: { type: "string" },
  step: { type: "string" },
  encoding: { type: "string" },
  main: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

const COMMANDS = new Map([
  ["serve", ["port", "no-open"]],
  ["run", ["json", "encoding", "main"]],
  ["link", ["base", "encoding", "main"]],
  ["export", ["out", "step", "encoding", "main"]],
]);

function parse() {
  try {
    const { values, positionals, tokens } = parseArgs({
      options: OPTIONS,
      allowPositionals: true,
      tokens: true,
    });
    const ownCount = tokens
      .filter(({ kind }) => kind !== "option")
      .findIndex(({ kind }) => kind === "option-terminator");
    // Before any path, `--` only says that a name such as `-x.c` is no option.
    const args = ownCount > 1 ? positionals.splice(ownCount) : [];
    return { values, positionals, args };
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(". ")[0]}. Try \`memstep --help\`.`);
  }
}

function wholeNumber(option: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text)) return Number(text);
  throw new UsageError(`--${option} needs a whole number, not \`${text}\`.`);
}

function required(what: string, value: string | undefined): string {
  if (value !== undefined) return value;
  throw new UsageError(`This command needs ${what}. Try \`memstep --help\`.`);
}

async function main(): Promise<number> {
  const { values, positionals, args } = parse();
  const [command = "serve", ...files] = positionals;
  if (values.help || values.version) {
    console.log(values.help ? USAGE : version);
    return 0;
  }
  const options = COMMANDS.get(command);
  if (!options)
    throw new UsageError(
      `There is no command \`${command}\`.${suggestion(command, COMMANDS.keys())}\n\n${USAGE}`,
    );
  const stray = Object.keys(values).find((option) => !options.includes(option));
  if (stray) throw new UsageError(`\`memstep ${command}\` has no option --${stray}.`);
  const extra = command === "serve" ? files[0] : undefined;
  if (extra !== undefined) throw new UsageError(`\`memstep ${command}\` does not expect \`${extra}\`.`);

  if (command === "serve") return serve(wholeNumber("port", values.port), !values["no-open"]);
  const first = required("a FILE or a folder", files[0]);
  let program: Program | undefined;
  try {
    program = readProgram(files, values, args);
    if (command === "run") return run(program, values.json ?? false);
    if (command === "link") return link(program, required("--base URL", values.base));
    return await exportDemo(program, required("--out OUT", values.out), wholeNumber("step", values.step));
  } catch (error) {
    return report(error, program?.pathOf ?? (() => first), values.json);
  }
}

// A reader that closes the pipe early, as `head` does, is not an error, and the run keeps its own status.
for (const stream of [process.stdout, process.stderr])
  stream.on("error", ({ code }: NodeJS.ErrnoException) => code === "EPIPE" || process.exit(ERROR_STATUS));
process.exitCode = await main().catch((error: unknown) => report(error));
