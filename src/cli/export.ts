import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { isatty } from "node:tty";
import { record } from "../core/index.ts";
import { FONT_STYLES } from "../export/fonts.ts";
import { PLAYER_FILES, playerPage } from "../export/player.ts";
import { Slides } from "../export/slides.ts";
import { titleOf } from "../scene/read/narration.ts";
import { Stage } from "../scene/stage.ts";
import { terminalLines, writeFile } from "./files.ts";
import { APP_DIRECTORY } from "./installation.ts";
import type { Program } from "./program.ts";
import { UsageError } from "./status.ts";

export async function exportDemo(program: Program, out: string, step: number | undefined): Promise<number> {
  const format = extname(out).toLowerCase();
  if (format !== ".html" && format !== ".svg")
    throw new UsageError(`--out must end in .html or .svg, not \`${out}\`.`);
  // Input that is piped in travels with the export. Without any, the export waits at the first prompt.
  const nextLine = terminalLines();
  const recording = record(program.demo.source, {
    ...program.options,
    readLine: () => (isatty(0) ? undefined : (nextLine() ?? undefined)),
  });
  const { inputs, lastStep } = recording;
  if (step !== undefined && step > lastStep)
    throw new UsageError(`--step must be from 0 to ${lastStep} for this demo, not ${step}.`);

  if (format === ".svg") {
    writeFile(out, new Slides(await Stage.of(recording), "light").markup(step ?? lastStep, FONT_STYLES));
    return 0;
  }
  const built = (name: string) => readFileSync(join(APP_DIRECTORY, name), "utf8");
  const demo = { ...program.demo, input: inputs.map(({ text }) => text).join("") };
  const player = { script: built(PLAYER_FILES.script), styles: built(PLAYER_FILES.styles) };
  writeFile(out, playerPage({ demo, step }, titleOf(recording) ?? "Memstep", player));
  return 0;
}
