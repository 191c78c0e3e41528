import { crosses, textBounds } from "../../src/scene/marks.ts";

const SLACK = 0.5;

const overlap = (a, b) =>
  a.x + SLACK < b.x + b.width &&
  b.x + SLACK < a.x + a.width &&
  a.y + SLACK < b.y + b.height &&
  b.y + SLACK < a.y + a.height;
const inset = ({ x, y, width, height }, by) => ({
  x: x + by,
  y: y + by,
  width: width - 2 * by,
  height: height - 2 * by,
});

function shapesIn(groups, wanted) {
  return groups.flatMap(({ key, x, y, shapes }) =>
    shapes.filter(wanted).map((shape) => {
      const bounds = shape.kind === "text" ? textBounds(shape) : shape;
      const name = shape.kind === "text" ? `"${shape.text}" of ${key}` : key;
      return { key, name, x: x + bounds.x, y: y + bounds.y, width: bounds.width, height: bounds.height };
    }),
  );
}

/** Everything that is wrong with a drawing, in words. */
export function flawsOf({ groups, arrows, tags, width, height }) {
  const boxes = shapesIn(groups, (shape) => shape.isBox);
  const pills = shapesIn(tags, ({ kind }) => kind === "rect");
  const labels = shapesIn(groups, ({ kind, text }) => kind === "text" && text.trim());
  const all = [...boxes, ...pills, ...labels];
  const flaws = [];
  all.forEach((one, index) => {
    if (!(
      one.x >= -SLACK &&
      one.y >= -SLACK &&
      one.x + one.width <= width + SLACK &&
      one.y + one.height <= height + SLACK
    ))
      flaws.push(`${one.name} is out of the picture`);
    for (const other of all.slice(index + 1)) {
      const isOwnLabel = index < boxes.length && one.key === other.key;
      if (!isOwnLabel && overlap(one, other)) flaws.push(`${one.name} overlaps ${other.name}`);
    }
  });
  for (const { key, from, points } of arrows) {
    for (let index = 1; index < points.length; index++) {
      // An arrow starts at a dot inside its own box.
      const hit = [...boxes, ...labels].find(
        (each) =>
          !(index === 1 && each.key === from) && crosses(points[index - 1], points[index], inset(each, 1)),
      );
      if (hit) flaws.push(`${key} crosses ${hit.name}`);
    }
  }
  return flaws;
}

/** Links with both ends on screen that got no arrow. */
export function missingArrows({ links, nodes, lists }) {
  const shown = new Set(nodes.map(({ node }) => node));
  const wanted = links.filter(({ node }) => shown.has(node));
  const drawn = new Set(lists.arrows.map(({ key }) => key));
  return wanted
    .filter(({ address }) => !drawn.has(`link ${address}`))
    .map(({ address }) => `link ${address} has no arrow`);
}
