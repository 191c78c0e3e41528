import { crosses, grown, overlaps, textBounds } from "../../src/scene/marks.ts";

const SLACK = 0.5;

/** The least room that the page gives the picture, by window and mode. `tests/page/figure.spec.ts` holds these true. */
export const PANELS = {
  "1280 × 720": { width: 822, height: 464 },
  "1366 × 768": { width: 878, height: 512 },
  "presenting at 1280 × 720": { width: 860, height: 499, isPresenting: true },
};
export const LAPTOP = PANELS["1366 × 768"];
export const PHONE = { width: 380, height: 430 };

function shapesIn(groups, wanted) {
  return groups.flatMap(({ key, x, y, shapes }) =>
    shapes.filter(wanted).map((shape) => {
      const bounds = shape.kind === "text" ? textBounds(shape) : shape;
      const name = shape.kind === "text" ? `"${shape.text}" of ${key}` : key;
      // A circle does not reach the corners of its square.
      const solid = grown({ ...bounds, x: x + bounds.x, y: y + bounds.y }, -SLACK);
      return { key, name, ...solid, core: grown(solid, -Math.max((shape.radius ?? 0) * 0.3, SLACK)) };
    }),
  );
}

/** What overlaps, lies outside the drawing or is crossed by an arrow, in words. */
export function flawsOf({ groups, arrows, tags, width, height }) {
  const boxes = shapesIn(groups, (shape) => shape.isBox);
  const pills = shapesIn(tags, ({ kind }) => kind === "rect");
  const labels = shapesIn(groups, ({ kind, text }) => kind === "text" && text.trim());
  const all = [...boxes, ...pills, ...labels];
  const flaws = [];
  all.forEach((one, index) => {
    if (!(one.x >= 0 && one.y >= 0 && one.x + one.width <= width && one.y + one.height <= height))
      flaws.push(`${one.name} is out of the picture`);
    for (let later = index + 1; later < all.length; later++) {
      const other = all[later];
      const isOwnLabel = index < boxes.length && one.key === other.key;
      if (!isOwnLabel && overlaps(one, other)) flaws.push(`${one.name} overlaps ${other.name}`);
    }
  });
  for (const { key, from, points } of arrows) {
    for (let index = 1; index < points.length; index++) {
      const isCrossed = (each) => crosses(points[index - 1], points[index], each.core);
      // An arrow starts at a dot inside its own box.
      const hit =
        boxes.find((box) => !(index === 1 && box.key === from) && isCrossed(box)) ?? labels.find(isCrossed);
      if (hit) flaws.push(`${key} crosses ${hit.name}`);
    }
  }
  for (const list of [groups, arrows, tags])
    if (new Set(list.map(({ key }) => key)).size < list.length) flaws.push("something is drawn twice");
  return flaws;
}

/** Links with both ends on screen that got no arrow. */
export function missingArrows({ links, nodes, figure }) {
  const shown = new Set(nodes.map(({ node }) => node));
  const drawn = new Set(figure.arrows.map(({ key }) => key));
  return links
    .filter(({ node, isImplied, address }) => shown.has(node) && !isImplied && !drawn.has(`link ${address}`))
    .map(({ address }) => `link ${address} has no arrow`);
}

export function textsOf({ groups, tags }) {
  return [...groups, ...tags].flatMap(({ key, x, y, shapes }) =>
    shapes.flatMap((shape) =>
      shape.kind === "text" && shape.text ? { ...shape, key, x: x + shape.x, y: y + shape.y } : [],
    ),
  );
}

/** Text that is smaller on screen than a person can read. */
export function smallText({ figure, framing, memory }, { width, isPresenting }) {
  const least = isPresenting ? 14 : 11;
  return [
    [figure, framing.scale],
    [memory, width / memory.width],
  ].flatMap(([drawing, scale]) =>
    textsOf(drawing).flatMap(({ text, size }) =>
      size * scale < least ? `"${text}" is ${size * scale} px` : [],
    ),
  );
}

/** Where each node of the structures is on screen. The frames' lines are not among them. */
export function placesOf({ figure, framing: { scale } }) {
  const nodes = figure.groups.filter(({ node, shapes }) => node !== undefined && shapes[0].stroke);
  return new Map(nodes.map(({ node, x, y }) => [node, `${x * scale} ${y * scale}`]));
}

export function movedNodes(before, after) {
  const [old, now] = [before, after].map(placesOf);
  return [...now].filter(([node, place]) => old.has(node) && old.get(node) !== place).map(([node]) => node);
}

/** How many arrows lead up from a tree's node to its child, as they do in the middle of a rotation. */
export function risingLinks({ links, figure }) {
  const keys = new Set(links.filter(({ role }) => role === "child").map(({ address }) => `link ${address}`));
  return figure.arrows.filter(({ key, points }) => keys.has(key) && points.at(-1)[1] < points[0][1]).length;
}
