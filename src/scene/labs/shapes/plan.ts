import { type Arranger, type Block, contentsOf, type Fit } from "../../layout/block.ts";
import { withChip } from "../../layout/chip.ts";
import { graphPart } from "../../layout/nodes/graph.ts";
import { foldWidth } from "../../layout/measure.ts";
import { mergeForests, mergeRows } from "../../layout/windows/merge.ts";
import { packAcross } from "../../layout/pack.ts";
import { ringPart } from "../../layout/tables/ring.ts";
import { TURN } from "../../layout/nodes/row.ts";
import type { Survey } from "../../layout/windows/survey.ts";
import { treeParts } from "../../layout/nodes/tree.ts";
import { arrangerOf, headsFor, type Part, rowPart } from "../../layout/waiting.ts";
import { GRID } from "../../marks.ts";
import type { Structure, View } from "../../model.ts";
import { planProgram } from "../c/plan.ts";

const LIMIT_WITHOUT_STORAGE = 48;

/** The views come first, each with its table. Trees stand right over theirs. */
export function planViews(survey: Survey): Arranger | undefined {
  const all = survey.samples.flatMap(({ structure }) => structure.views ?? []);
  if (changesView(all)) return undefined;
  const planned = [...new Set(all.map(({ key }) => key))].map((key) => {
    const versions = all.filter((view) => view.key === key);
    return { view: versions[0], parts: partsOf(survey, versions) };
  });
  if (planned.some(({ parts }) => !parts)) return undefined;
  return planProgram(survey, (others) => {
    const rest = new Set(others);
    const take = (wanted: (part: Part) => boolean) =>
      others.filter((part) => wanted(part) && rest.delete(part));
    const views = planned.flatMap(({ view, parts = [] }) => {
      const tables = [...new Set(all.flatMap((each) => (each.key === view.key ? each.tables : [])))]
        .flatMap((key) => take(({ table }) => table === key))
        .map((part) => foldedFirst(part, survey));
      const storage = take(({ first = NaN }) =>
        all.some((each) => each.key === view.key && each.isStorage?.(first)),
      );
      const [first, ...more] =
        view.kind === "trees" && tables.length > 0 ? [over(parts, tables[0])] : [...parts, ...tables];
      if (!first) return storage;
      return [
        summarised(view.chip ? withChip(first, view.chip) : first, view),
        ...more,
        ...(storage.length > 0 ? [startingFolded(storage, view)] : []),
      ];
    });
    return [...views, ...rest];
  });
}

/** Whether a pool's cell is a tree's at one sample and a list's at another, and so has no one place. */
function changesView(views: View[]): boolean {
  const listed = new Set(
    views.flatMap((view) => (view.kind === "lists" ? view.rows.flatMap(({ nodes }) => nodes) : [])),
  );
  return (
    listed.size > 0 &&
    views.some((view) => view.kind === "trees" && view.forest.nodes.some((node) => listed.has(node)))
  );
}

function partsOf(survey: Survey, versions: View[]): Part[] | undefined {
  const view = versions[versions.length - 1];
  switch (view.kind) {
    case "trees": {
      const forest = mergeForests(versions.flatMap((each) => (each.kind === "trees" ? [each.forest] : [])));
      return forest && treeParts(survey, forest, new Map());
    }
    case "lists": {
      const rows = mergeRows(versions.flatMap((each) => (each.kind === "lists" ? [each.rows] : [])));
      const heads = headsFor(
        survey,
        rows.map(({ nodes }) => nodes[0]),
      );
      return rows.map((row) => {
        const head = heads.get(row.nodes[0]);
        return rowPart(survey, head === undefined ? row : { ...row, nodes: [head, ...row.nodes] });
      });
    }
    case "ring":
      return [ringPart(survey, view)];
    case "graph":
      return [
        graphPart(
          survey,
          versions.flatMap((each) => (each.kind === "graph" ? [each] : [])),
        ),
      ];
  }
}

/** A view shows the action, so where room is short its table is the first thing to fold, and folds whole. */
function foldedFirst(storage: Part, survey: Survey): Part {
  const tableIn = ({ tables }: Structure) => tables?.find(({ key }) => key === storage.table);
  const title = survey.each(tableIn).find(Boolean)?.title ?? "";
  return {
    first: storage.first,
    holds: storage.holds,
    arrange: (fit) =>
      fit.limit > LIMIT_WITHOUT_STORAGE || storage.holds(fit.opened)
        ? storage.arrange(fit)
        : foldBlock(`${title}, folded`, storage, (structure) => tableIn(structure) !== undefined),
  };
}

function startingFolded(storage: Part[], { key, chip }: View): Part {
  const holds = (nodes: Set<number>) => storage.some((part) => part.holds(nodes));
  return {
    first: storage[0].first,
    holds,
    arrange(fit) {
      if (!holds(fit.opened))
        return foldBlock(`the blocks of ${chip?.name}`, storage[0], ({ views = [] }) =>
          views.some((view) => view.key === key),
        );
      const { blocks, ...size } = packAcross(
        storage.map((part) => part.arrange(fit)),
        fit.wrapWidth,
      );
      return { ...size, contents: (structure) => contentsOf(blocks, structure) };
    },
  };
}

function foldBlock(text: string, { first = NaN }: Part, exists: (structure: Structure) => boolean): Block {
  const width = foldWidth(text);
  const fold = { text, opens: [first], hides: () => false };
  return {
    width: width + 2 * TURN,
    height: 40,
    contents: (structure) => ({
      boxes: exists(structure)
        ? [{ key: `fold ${text} ${first}`, x: TURN, y: GRID, width, height: 24, form: "plain", fold }]
        : [],
      labels: [],
      description: [],
    }),
  };
}

/** One part of some trees and the table under them, each in the middle. */
function over(trees: Part[], table: Part): Part {
  const arrangeTrees = arrangerOf(trees);
  return {
    first: table.first,
    holds: table.holds,
    arrange(fit: Fit): Block {
      const top = packAcross(arrangeTrees(fit), fit.wrapWidth);
      const bottom = table.arrange(fit);
      const width = Math.max(top.width, bottom.width);
      const indent = (own: number) => Math.floor((width - own) / 2 / GRID) * GRID;
      return {
        ...bottom,
        width,
        height: top.height + bottom.height,
        isFolded: bottom.isFolded || top.blocks.some(({ block }) => block.isFolded),
        contents: (structure) =>
          contentsOf(
            [
              ...top.blocks.map((each) => ({ ...each, x: each.x + indent(top.width) })),
              { block: bottom, x: indent(bottom.width), y: top.height },
            ],
            structure,
          ),
      };
    },
  };
}

/** The picture in words says what the structure is before it lists its nodes. */
function summarised(part: Part, { key }: View): Part {
  return {
    first: part.first,
    holds: part.holds,
    arrange(fit) {
      const block = part.arrange(fit);
      return {
        ...block,
        contents(structure) {
          const contents = block.contents(structure);
          const summary = structure.views?.find((view) => view.key === key)?.summary;
          return { ...contents, description: [...(summary ? [summary] : []), ...contents.description] };
        },
      };
    },
  };
}
