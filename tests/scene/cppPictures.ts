import { record } from "../../src/core/index.ts";
import { Stage } from "../../src/scene/stage.ts";
import { textsOf } from "./geometry.ts";
import { pictureAt } from "./pictures.ts";

export function stageOf(source) {
  return Stage.of(record(`#include <bits/stdc++.h>\nusing namespace std;\n${source}`, { name: "main.cpp" }));
}

/** The picture where the program calls `exit`. */
export async function pictureOf(source, viewport) {
  const stage = await stageOf(source);
  return pictureAt(stage, stage.recording.lastStep, viewport);
}

export const inMain = (code, viewport) => pictureOf(`int main() { ${code} exit(0); }`, viewport);
export const inWords = ({ description }) => description.join(" ");

/** The words on the line of a frame that starts with a name. */
export function lineOf({ groups }, name) {
  const lines = groups.map((group) => textsOf({ groups: [group], tags: [] }));
  return lines.find(([first]) => first?.text === name);
}
