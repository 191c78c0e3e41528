import type { Arranger } from "../../layout/block.ts";
import { mergeForests, mergeRows } from "../../layout/merge.ts";
import type { Survey } from "../../layout/survey.ts";
import { tableParts } from "../../layout/table.ts";
import { treeParts } from "../../layout/tree.ts";
import { arrangerOf, headsFor, rowPart } from "../../layout/waiting.ts";
import { addressOfVariable } from "../../read/frames.ts";

/** A program's structures for one window, in the order they are packed: trees, lists, arrays, and what is freed. */
export function planProgram(survey: Survey): Arranger | undefined {
  const forest = mergeForests(survey);
  if (!forest) return undefined;
  // A node that is a tree's at one sample and a list's at another has no one place.
  const isInList = (node: number) =>
    survey.samples.some(({ structure }) =>
      structure.rows.some((row) => !row.isLoose && row.nodes.includes(node)),
    );
  if (forest.roots.slice(0, 8).some(isInList)) return undefined;
  const rows = mergeRows(survey, forest.nodes).map((row) =>
    row.isLoose ? { ...row, nodes: row.nodes.filter((node) => !forest.nodes.has(node)) } : row,
  );
  const lists = rows.filter(({ isLoose, table }) => !isLoose && !table);
  const heads = headsFor(survey, [...forest.roots, ...lists.map(({ nodes }) => nodes[0])]);
  // A struct that holds a tree keeps its own place, since a tree that is short of room does without its head.
  for (const root of forest.roots)
    if (addressOfVariable(heads.get(root) ?? 0) === undefined) heads.delete(root);
  const leading = new Set(heads.values());
  const loose = rows
    .filter(({ isLoose }) => isLoose)
    .map((row) => ({ ...row, nodes: row.nodes.filter((node) => !leading.has(node)) }))
    .filter(({ nodes }) => nodes.length > 0);
  const withHead = lists.map((row) => {
    const head = heads.get(row.nodes[0]);
    return head === undefined ? row : { ...row, nodes: [head].concat(row.nodes) };
  });
  const chains = new Map(rows.filter(({ table }) => table).map((row) => [row.key, row]));
  const [freed, live] = [true, false].map((wanted) =>
    loose.filter(({ key }) => (key === "freed") === wanted),
  );
  return arrangerOf([
    ...treeParts(survey, forest, heads),
    ...withHead.map((row) => rowPart(survey, row)),
    ...tableParts(survey, chains, ({ lies }) => lies === "in a variable"),
    ...live.map((row) => rowPart(survey, row)),
    ...tableParts(survey, chains, ({ lies }) => lies === "on the heap"),
    ...tableParts(survey, chains, ({ lies }) => lies === "freed"),
    ...freed.map((row) => rowPart(survey, row)),
  ]);
}
