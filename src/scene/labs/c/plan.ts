import type { Arranger } from "../../layout/block.ts";
import { withChip } from "../../layout/chip.ts";
import { mergeForests, mergeRows } from "../../layout/windows/merge.ts";
import type { Survey } from "../../layout/windows/survey.ts";
import { tableParts } from "../../layout/tables/table.ts";
import { treeParts } from "../../layout/nodes/tree.ts";
import { arrangerOf, headsFor, type Part, rowPart } from "../../layout/waiting.ts";
import { type Link, linksOf } from "../../model.ts";
import { addressOfVariable } from "../../read/frames.ts";

const MOST_CHIPS = 8;

/** A program's structures for one window, in the order they are packed: trees, lists, arrays, and what is freed. */
export function planProgram(survey: Survey, withViews = (parts: Part[]) => parts): Arranger | undefined {
  const structures = survey.samples.map(({ structure }) => structure);
  const forest = mergeForests(structures.flatMap((structure) => structure.forest ?? []));
  if (!forest) return undefined;
  // A node that is a tree's at one sample and a list's at another has no one place.
  const isInList = (node: number) =>
    survey.samples.some(({ structure }) =>
      structure.rows.some((row) => !row.isLoose && row.nodes.includes(node)),
    );
  if (forest.roots.slice(0, 8).some(isInList)) return undefined;
  const rows = mergeRows(
    structures.map((structure) => structure.rows),
    forest.nodes,
  ).map((row) =>
    row.isLoose ? { ...row, nodes: row.nodes.filter((node) => !forest.nodes.has(node)) } : row,
  );
  const lists = rows.filter(({ isLoose, table }) => !isLoose && !table);
  const heads = headsFor(survey, [...forest.roots, ...lists.map(({ nodes }) => nodes[0])]);
  // A struct that holds a tree keeps its own place, since a tree that is short of room does without its head.
  for (const root of forest.roots)
    if (addressOfVariable(heads.get(root) ?? 0) === undefined) heads.delete(root);
  // A variable that also points into a bucket's chain is a tag, or its arrow would have to go around the table.
  const chained = rows.filter(({ table }) => table);
  const isChained = ({ node = NaN }: Link) => chained.some(({ nodes }) => nodes.includes(node));
  for (const [front, head] of heads)
    if (
      survey
        .looksOf([head])(head)
        .some((look) => look.variable && linksOf(look).some(isChained))
    )
      heads.delete(front);
  const leading = new Set(heads.values());
  const loose = rows
    .filter(({ isLoose }) => isLoose)
    .map((row) => ({ ...row, nodes: row.nodes.filter((node) => !leading.has(node)) }))
    .filter(({ nodes }) => nodes.length > 0);
  const withHead = lists.map((row) => {
    const head = heads.get(row.nodes[0]);
    return head === undefined ? row : { ...row, nodes: [head].concat(row.nodes) };
  });
  const chains = new Map(chained.map((row) => [row.key, row]));
  const [freed, live] = [true, false].map((wanted) =>
    loose.filter(({ key }) => (key === "freed") === wanted),
  );
  // The first structure of each type has the chip for that type.
  const named = new Set<string>();
  const chipped = (part: Part, node = part.first ?? NaN) => {
    const chip = survey.each((structure) => structure.chipOf?.(node)).find(Boolean);
    if (!chip || named.has(chip.name)) return part;
    named.add(chip.name);
    return withChip(part, chip);
  };
  const linked = [...treeParts(survey, forest, heads), ...withHead.map((row) => rowPart(survey, row))];
  const fronts = [...forest.roots, ...lists.map(({ nodes }) => nodes[0])];
  const arrange = arrangerOf(
    withViews([
      ...linked.map((part, index) => (index < MOST_CHIPS ? chipped(part, fronts[index]) : part)),
      ...tableParts(survey, chains, ({ lies }) => lies === "in a variable"),
      ...live.map((row, index) =>
        index < MOST_CHIPS ? chipped(rowPart(survey, row)) : rowPart(survey, row),
      ),
      ...tableParts(survey, chains, ({ lies }) => lies === "on the heap"),
      ...tableParts(survey, chains, ({ lies }) => lies === "freed"),
      ...freed.map((row) => rowPart(survey, row)),
    ]),
  );
  return survey.samples[0].snapshot.cpp?.withOpeners(arrange) ?? arrange;
}
