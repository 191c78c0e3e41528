// Prints every figure in docs/speed.md, as that page's table.
import { cpus } from "node:os";
import * as core from "memstep";
import { measureAnalysis } from "./analysis.js";
import { measureCpp } from "./cpp.js";
import { measurePage } from "./page.js";
import { measureRecording } from "./recording.js";
import { buildRelease } from "./release.js";

const release = await buildRelease();
const rows = [
  ...(await measurePage(core, release)),
  ...(await measureRecording(core, release)),
  ...measureCpp(core),
  ...(await measureAnalysis()),
];
console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}\n`);
console.log("| measure | figure | target |\n| --- | --- | --- |");
for (const { measure, figure, target = "none", holds = true } of rows)
  console.log(`| ${measure} | ${figure} | ${target}${holds ? "" : ": **missed**"} |`);
process.exitCode = rows.some(({ holds }) => holds === false) ? 1 : 0;
