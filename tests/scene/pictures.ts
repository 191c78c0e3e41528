import { record } from "../../src/core/index.ts";
import { Stage } from "../../src/scene/stage.ts";
import { LAPTOP, textsOf } from "./geometry.ts";

export function stageOf(source) {
  return Stage.of(record(`#include <stdlib.h>\n${source}`));
}

/** The steps made by this piece of code. */
export function stepsAt({ recording: { steps, sites } }, code) {
  return [...steps.site.keys()].filter(
    (step) => sites[steps.site[step] >> 2].text.replace(/;$/, "") === code,
  );
}

/** A scene, with ways to ask what its figure shows. */
export function pictureAt(stage, step, viewport = {}) {
  const scene = stage.scene(step, { ...LAPTOP, ...viewport });
  const { figure } = scene;
  const boxes = figure.groups.filter(({ shapes }) => shapes[0]?.isBox && shapes[0].stroke);
  const texts = textsOf({ groups: boxes, tags: [] });
  const valueOf = ({ shapes }) => shapes.find(({ kind, fill }) => kind === "text" && fill !== "muted")?.text;
  const boxWith = (value) => boxes.find((box) => valueOf(box) === value);
  /** What a tag's tip touches, or stands over or beside in a table. */
  const pointedAt = ({ x, y, shapes }) => {
    const [, tipX, tipY] = /L(\S+) (\S+?)L/.exec(shapes[0].path).map(Number);
    const away = (box) =>
      Math.hypot(box.x + box.shapes[0].width / 2 - x - tipX, box.y + box.shapes[0].height / 2 - y - tipY);
    return valueOf(boxes.reduce((best, box) => (away(box) < away(best) ? box : best)));
  };
  return {
    ...scene,
    ...figure,
    boxes,
    boxWith,
    words: textsOf(figure).map(({ text }) => text),
    find: (wanted) => texts.find(({ text }) => text === wanted),
    /** Each tag's name, with the value that it stands on. */
    standing: () => figure.tags.map((tag) => `${tag.shapes[2].text} on ${pointedAt(tag)}`).toSorted(),
    outlined: () => boxes.filter(({ shapes }) => shapes.some(({ isDotted }) => isDotted)).map(valueOf),
    folds: figure.groups.filter(({ opens }) => opens),
  };
}

/** The picture where the program calls `exit`, or else at its end. */
export async function pictureOf(source, viewport) {
  const stage = await stageOf(source);
  return pictureAt(stage, stage.recording.lastStep, viewport);
}
