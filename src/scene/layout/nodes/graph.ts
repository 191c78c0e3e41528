import { GRID, largest, type Point, roundUp, SMALL_TEXT, text, textWidth } from "../../marks.ts";
import { linksOf, type View } from "../../model.ts";
import { type Box, countText, type Fit, FULL_LIMIT, OPENED_AT_ONCE } from "../block.ts";
import { placeVertices } from "./graphPlaces.ts";
import { foldWidth, largestSize } from "../measure.ts";
import { boxesOf, namesOf } from "./row.ts";
import type { Survey } from "../windows/survey.ts";
import type { Part } from "../waiting.ts";

// A graph keeps one layout for the whole run, that of its fullest moment. One too large for that shows the
// vertices that the action is at and their neighbours.

type GraphView = View & { kind: "graph" };

const MOST_WHOLE = 24;
const MOST_AROUND = 9;
/** How far apart the nearest two vertices are. */
const SPACING = { named: 88, plain: 76, key: 60 };
/** How many layouts are tried. The part around the action is laid out anew at every attempt to fit, so it gets few. */
const STARTS = { whole: 24, part: 3 };
const MARGIN = { x: 32, y: 32 };

const layouts = new Map<string, Point[]>();

export function graphPart(survey: Survey, versions: GraphView[]): Part {
  const { key, edges } = versions[0];
  const { vertices } = versions.reduce((most, view) =>
    view.vertices.length > most.vertices.length ? view : most,
  );
  const isVertex = (node: number) => node >= vertices[0] && node <= vertices[vertices.length - 1];
  const legendWidth = roundUp(largest(versions.map(({ legend }) => textWidth(legend, SMALL_TEXT))));

  const around = ({ active, opened, limit }: Fit) => {
    const busy = [...active].filter(isVertex).slice(0, MOST_AROUND);
    const centres = busy.length > 0 ? busy : vertices.slice(0, 1);
    const neighbours = centres.flatMap((node) =>
      survey
        .looksOf(centres)(node)
        .flatMap(linksOf)
        .flatMap((link) => link.node ?? []),
    );
    const near = [...new Set([...centres, ...neighbours])].slice(
      0,
      Math.max(Math.min(limit, MOST_AROUND), busy.length),
    );
    return [...new Set([...near, ...[...opened].filter(isVertex)])].toSorted((a, b) => a - b);
  };

  return {
    first: vertices[0],
    holds: (nodes) => [...nodes].some(isVertex),
    arrange(fit) {
      const isFolded = vertices.length > Math.min(MOST_WHOLE, fit.limit * 1.5);
      const shown = isFolded ? around(fit) : vertices;
      const looksOf = survey.looksOf(shown);
      const own = isFolded
        ? shown.flatMap((from) =>
            looksOf(from)
              .flatMap(linksOf)
              .map(({ node = NaN }) => [from, node]),
          )
        : edges;
      const pairs = own
        .map(([from, to]): [number, number] => [shown.indexOf(from), shown.indexOf(to)])
        .filter((pair) => !pair.includes(-1));
      const places = remembered(shown.length, pairs, isFolded ? STARTS.part : STARTS.whole);
      const width = roundUp(
        largest(
          shown.map((node) => largestSize(looksOf(node), "round").width),
          32,
        ),
        16,
      );
      // An edge must be long enough for both its weight and its head.
      const hasWeights = shown.some((node) =>
        looksOf(node)
          .flatMap(linksOf)
          .some(({ label }) => label),
      );
      const spacing = Math.max(SPACING[fit.nodes], hasWeights ? SPACING.plain : 0);
      const least = [0, 1].map((axis) => Math.min(...places.map((point) => point[axis])));
      const span = largest(
        places.map(([x]) => x - least[0]),
        1,
      );
      // Before it folds, a graph closes up from left to right.
      const closedUp = Math.max((fit.room.width - width - 2 * MARGIN.x - GRID) / span, width + GRID);
      const unit = [Math.min(spacing + width - 32, fit.limit < FULL_LIMIT ? closedUp : Infinity), spacing];
      const snapped = (point: Point, axis: number) =>
        Math.round(((point[axis] - least[axis]) * unit[axis]) / GRID) * GRID;
      const placed = shown.map((id, index) => ({
        seat: { id },
        x: MARGIN.x + snapped(places[index], 0),
        y: MARGIN.y + snapped(places[index], 1),
        width,
        height: 32,
      }));
      const bottom = largest(placed.map(({ y }) => y)) + 32 + 24;
      const hidden = countText(vertices.length - shown.length, "more vertices");
      const footer = (isFolded ? 40 : 0) + (legendWidth > 0 ? 16 : 0);

      return {
        width:
          largest([
            ...placed.map(({ x }) => x + width),
            MARGIN.x + legendWidth - 24,
            isFolded ? foldWidth(hidden) : 0,
          ]) + MARGIN.x,
        height: bottom + footer,
        isFolded,
        contents(structure) {
          const view = structure.views?.find((each) => each.key === key);
          if (view?.kind !== "graph") return { boxes: [], labels: [], description: [] };
          const boxes: Box[] = boxesOf(placed, structure, "round");
          const description = [`Vertices: ${namesOf(boxes)}.`];
          if (isFolded) {
            const opens = vertices.filter((node) => !shown.includes(node)).slice(0, OPENED_AT_ONCE / 4);
            const fold = { text: hidden, opens, hides: () => false };
            boxes.push({
              key: `fold ${key}`,
              x: MARGIN.x,
              y: bottom,
              width: foldWidth(hidden),
              height: 32,
              form: "plain",
              fold,
            });
          }
          const legend = textWidth(view.legend, SMALL_TEXT) <= legendWidth ? view.legend : "";
          const shapes = [text(legend, 0, 0, SMALL_TEXT, "muted", { anchor: "start" })];
          return {
            boxes,
            labels: legend ? [{ key: `legend ${key}`, x: MARGIN.x, y: bottom + footer - 8, shapes }] : [],
            description,
          };
        },
      };
    },
  };
}

function remembered(count: number, pairs: [number, number][], starts: number): Point[] {
  const key = `${count} ${starts} ${pairs}`;
  const places = layouts.get(key) ?? placeVertices(count, pairs, starts);
  if (layouts.size > 64) layouts.clear();
  layouts.set(key, places);
  return places;
}
