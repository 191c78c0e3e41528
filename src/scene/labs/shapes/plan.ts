import { type Arranger, type Block, contentsOf, type Fit } from "../../layout/block.ts";
import { graphPart } from "../../layout/graph.ts";
import { foldWidth } from "../../layout/measure.ts";
import { mergeForests, mergeRows } from "../../layout/merge.ts";
import { packAcross } from "../../layout/pack.ts";
import { ringPart } from "../../layout/ring.ts";
import { TURN } from "../../layout/row.ts";
import type { Survey } from "../../layout/survey.ts";
import { treeParts } from "../../layout/tree.ts";
import { arrangerOf, type Part, rowPart } from "../../layout/waiting.ts";
import { GRID } from "../../marks.ts";
import type { View } from "../../model.ts";
import { planProgram } from "../c/plan.ts";

const LIMIT_WITHOUT_STORAGE = 48;

/** The views come first, each with its table. Trees stand right over theirs. */
export function planViews(survey: Survey): Arranger | undefined {
  const all = survey.samples.flatMap(({ structure }) => structure.views ?? []);
  const planned = [...new Set(all.map(({ key }) => key))].map((key) => {
    const versions = all.filter((view) => view.key === key);
    return { view: versions[0], parts: partsOf(survey, versions) };
  });
  if (planned.some(({ parts }) => !parts)) return undefined;
  return planProgram(survey, (others) => [
    ...planned.flatMap(({ view, parts = [] }) => {
      const storage = others.find((part) => view.table && part.table === view.table);
      const table = storage && foldedFirst(storage, survey);
      if (view.kind === "trees" && table) return [summarised(over(parts, table), view)];
      return [
        ...parts.map((part, index) => (index === 0 ? summarised(part, view) : part)),
        ...(table ? [table] : []),
      ];
    }),
    ...others.filter((part) => !planned.some(({ view }) => view.table && part.table === view.table)),
  ]);
}

function partsOf(survey: Survey, versions: View[]): Part[] | undefined {
  const view = versions[versions.length - 1];
  switch (view.kind) {
    case "trees": {
      const forest = mergeForests(versions.flatMap((each) => (each.kind === "trees" ? [each.forest] : [])));
      return forest && treeParts(survey, forest, new Map());
    }
    case "lists":
      return mergeRows(versions.flatMap((each) => (each.kind === "lists" ? [each.rows] : []))).map((row) =>
        rowPart(survey, row),
      );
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
  const [{ title = "" } = {}] = survey.samples.flatMap(
    ({ structure }) => structure.tables?.filter(({ key }) => key === storage.table) ?? [],
  );
  const text = `${title}, folded`;
  const width = foldWidth(text);
  return {
    first: storage.first,
    holds: storage.holds,
    arrange(fit) {
      if (fit.limit > LIMIT_WITHOUT_STORAGE || storage.holds(fit.opened)) return storage.arrange(fit);
      const fold = { text, opens: [storage.first ?? NaN], hides: () => false };
      return {
        width: width + 2 * TURN,
        height: 40,
        contents: ({ tables }) => ({
          boxes: tables?.some(({ key }) => key === storage.table)
            ? [{ key: `fold ${storage.table}`, x: TURN, y: GRID, width, height: 24, form: "plain", fold }]
            : [],
          labels: [],
          description: [],
        }),
      };
    },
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
