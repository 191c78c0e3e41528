import { largest } from "../marks.ts";
import type { Row, Structure } from "../model.ts";
import { shorten } from "../read/values.ts";
import type { Arranger } from "./block.ts";
import { indicesIn, type Seat, seatsOf, worthShowing } from "./nodes/fold.ts";
import { chooseAmong } from "./nodes/omitted.ts";
import { labelWidth, rowBlock } from "./nodes/row.ts";
import type { Survey } from "./windows/survey.ts";

// The layout of a lab whose nodes travel between labelled rows. Each row has a seat for everything that is
// in it at some time in the window, so a node that moves has two, and no other node has to make way.

const LONGEST_LABEL = 16;

const withShortLabel = (row: Row): Row => ({ ...row, label: shorten(row.label ?? "", LONGEST_LABEL) });

export function planTravelling(survey: Survey): Arranger {
  const histories = rowHistories(survey).map((versions) => ({
    versions,
    first: versions[0].nodes[0],
    holds: (nodes: Set<number>) => versions.some((row) => indicesIn(row.nodes, nodes).length > 0),
  }));

  const written = survey.written();

  return (fit) => {
    const { kept, rest } = chooseAmong(histories, fit);
    const keys = new Set(kept.map(({ versions }) => versions[0].key));
    const shown = new Set(kept.flatMap(({ versions }) => versions.flatMap((row) => worthShowing(row, fit))));
    const seatsByRow = new Map<string, Seat[]>();
    const firstSeats = new Map<number, Seat>();
    /** What each node follows in its row once the window is over. */
    const finalNeighbours = new Map<number, number | undefined>();
    for (const { structure } of survey.samples) {
      for (const { key, nodes, isInHand } of structure.rows.filter((row) => keys.has(row.key))) {
        // A node that is only dragged along, or whose list has merely lost its name, stays where it was.
        const travels = (id: number) => written.has(id) && !(isInHand && nodes.length > 1);
        const belongs = ({ id }: Seat) =>
          !firstSeats.has(id) || travels(id) || seatsByRow.get(key)?.some((seat) => seat.id === id);
        const own = seatsOf(nodes, shown).filter(belongs);
        const merged = interleave(seatsByRow.get(key) ?? [], own);
        seatsByRow.set(key, merged);
        own.forEach(({ id }, index) => finalNeighbours.set(id, own[index - 1]?.id));
        for (const seat of merged) if (!firstSeats.has(seat.id)) firstSeats.set(seat.id, seat);
      }
    }

    /** A node sits in the row that it is in now if it has a seat there, and otherwise in its first seat. */
    const takenSeats = ({ rows }: Structure) => {
      const chosen = new Map(firstSeats);
      for (const { key, nodes } of rows.filter((row) => keys.has(row.key))) {
        const present = seatsOf(nodes, shown);
        present.forEach(({ id }, index) => {
          const own = seatsByRow.get(key)?.filter((seat) => seat.id === id) ?? [];
          const hasArrived = own.length === 1 || finalNeighbours.get(id) === present[index - 1]?.id;
          const later = own.find((seat) => seat !== chosen.get(id));
          if (later && hasArrived) chosen.set(id, later);
        });
      }
      return new Set(chosen.values());
    };
    const taken = new WeakMap<Structure, Set<Seat>>();

    const looksOf = survey.looksOf([...firstSeats.keys()]);
    const indent = largest(kept.map(({ versions }) => labelWidth(withShortLabel(versions[0])))) + 32;
    const needed = kept.filter(({ versions: [row] }) => !row.isInHand || seatsByRow.get(row.key)?.length);
    const blocks = needed.map(({ versions }) => {
      const { key } = versions[0];
      return rowBlock({
        row: versions[0],
        seats: seatsByRow.get(key) ?? [],
        form: fit.nodes,
        looksOf,
        indent,
        width: fit.wrapWidth,
        isSpacious: fit.isSpacious,
        note: versions.map(({ note = "" }) => note).reduce((a, b) => (b.length > a.length ? b : a)),
        isFolded: versions.some(({ nodes, limit = fit.limit }) => nodes.length > Math.min(limit, fit.limit)),
        now(structure) {
          const seats = taken.get(structure) ?? takenSeats(structure);
          taken.set(structure, seats);
          const row = structure.rows.find((each) => each.key === key);
          return { row: row && withShortLabel(row), isTaken: (seat) => seats.has(seat) };
        },
      });
    });
    return [...blocks, ...rest];
  };
}

/** Each row as it is at the samples that have it. A row that comes later goes after the one that it follows then. */
function rowHistories({ samples }: Survey): Row[][] {
  const histories: Row[][] = [];
  const byKey = new Map<string, Row[]>();
  for (const { structure } of samples) {
    let previous: Row[] | undefined;
    for (const row of structure.rows) {
      let history = byKey.get(row.key);
      if (!history) {
        byKey.set(row.key, (history = []));
        histories.splice(previous ? histories.lastIndexOf(previous) + 1 : 0, 0, history);
      }
      history.push(row);
      previous = history;
    }
  }
  return histories;
}

/**
 * Merges two orderings of a row into the shortest one that keeps both, so that a node has a place before
 * and after it moves.
 */
function interleave(first: Seat[], second: Seat[]): Seat[] {
  const common = Array.from({ length: first.length + 1 }, () => new Uint16Array(second.length + 1));
  for (let i = first.length - 1; i >= 0; i--) {
    for (let j = second.length - 1; j >= 0; j--) {
      common[i][j] =
        first[i].id === second[j].id
          ? common[i + 1][j + 1] + 1
          : Math.max(common[i + 1][j], common[i][j + 1]);
    }
  }
  const seats = [];
  for (let i = 0, j = 0; i < first.length || j < second.length;) {
    const isShared = first[i]?.id === second[j]?.id;
    if (isShared) j++;
    if (isShared) seats.push(first[i++]);
    else if (j === second.length || (i < first.length && common[i + 1][j] >= common[i][j + 1]))
      seats.push(first[i++]);
    else seats.push(second[j++]);
  }
  return seats;
}
