import { linksOf, type Row } from "../model.ts";
import type { Arranger, Block, Fit } from "./block.ts";
import { indicesIn, seatsOf, worthShowing } from "./nodes/fold.ts";
import { type Candidate, chooseAmong } from "./nodes/omitted.ts";
import { rowBlock, TURN } from "./nodes/row.ts";
import type { Survey } from "./windows/survey.ts";

// The layout of a scene whose nodes wait in their places until an operation is over.

/** A structure with its nodes in their places, before its size is settled. */
export interface Part extends Candidate {
  /** The key of the table that it is. */
  table?: string;
  arrange(fit: Fit): Block;
}

const MOST_HEADS = 32;
const FEW = 6;

export function arrangerOf(parts: Part[]): Arranger {
  return (fit) => {
    const { kept, rest } = chooseAmong(parts, fit);
    return [...kept.map((part) => part.arrange(fit)), ...rest];
  };
}

export function rowPart(survey: Survey, row: Row): Part {
  return {
    first: row.nodes[0],
    holds: (nodes) => indicesIn(row.nodes, nodes).length > 0,
    arrange(fit) {
      const seats = seatsOf(row.nodes, new Set(worthShowing(row, fit)));
      const looksOf = survey.looksOf(seats.map(({ id }) => id));
      // One value needs no name, but several do. A struct on its own gains little by losing them.
      const hasSeveral = seats.some(({ id }) =>
        looksOf(id).some(
          ({ cells }) => cells.filter(({ link }) => !link || link.role === "other").length > 1,
        ),
      );
      const isAlone = row.isLoose && row.nodes.length === 1 && fit.limit > FEW;
      return rowBlock({
        row,
        seats,
        form: isAlone || (hasSeveral && fit.nodes === "plain") ? "named" : fit.nodes,
        looksOf,
        indent: TURN,
        width: fit.wrapWidth,
        isSpacious: fit.isSpacious,
        isFolded: row.nodes.length > fit.limit,
        now: () => ({ isTaken: () => true }),
      });
    },
  };
}

/** Gives each of these nodes the first head that points to it in the window. A head serves only once. */
export function headsFor(survey: Survey, fronts: number[]): Map<number, number> {
  const heads = new Set(
    survey.samples.flatMap(({ structure }) => structure.heads?.slice(0, MOST_HEADS) ?? []),
  );
  const looksOf = survey.looksOf([...heads]);
  const wanted = new Set(fronts);
  const chosen = new Map<number, number>();
  for (const head of heads) {
    const front = looksOf(head)
      .flatMap(linksOf)
      .find(({ node = NaN }) => wanted.has(node))?.node;
    if (front === undefined) continue;
    wanted.delete(front);
    chosen.set(front, head);
  }
  return chosen;
}
