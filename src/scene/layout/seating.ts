import type { Row } from "../model.ts";
import type { Seat } from "./fold.ts";

/** A row with a seat for everything that is in it at some time in the window. */
export interface Bench {
  row: Row;
  seats: Seat[];
}

/** Where nodes travel: a row keeps its old seats and gains the new ones, so a node that moves has two. */
export function mergeTravelling(benches: Bench[], later: Bench[]): Bench[] {
  const merged = [...benches];
  let position = 0;
  for (const { row, seats } of later) {
    const index = merged.findIndex((bench) => bench.row.key === row.key);
    if (index >= 0) merged[index] = { row: merged[index].row, seats: interleave(merged[index].seats, seats) };
    else merged.splice(position, 0, { row, seats });
    position = (index >= 0 ? index : position) + 1;
  }
  return merged;
}

/** The shortest list that has both in order. */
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

/** Whether a tree both grows and moves its old nodes up or down. Its later seats would show a rotation too soon. */
export function reshapesTree(benches: Bench[], later: Bench[]): boolean {
  const trees = later.filter(({ row }) => row.depths);
  return benches.some(({ seats }) => {
    const depths = new Map(seats.filter(({ fold }) => !fold).map(({ id, depth }) => [id, depth]));
    const hasMoved = ({ id, depth }: Seat) => (depths.get(id) ?? depth) !== depth;
    return (
      seats.length > 1 && trees.some((tree) => tree.seats.length > seats.length && tree.seats.some(hasMoved))
    );
  });
}

/** Where nodes wait: those seated keep their seats, and each new one sits by its later neighbour. */
export function mergeWaiting(benches: Bench[], later: Bench[]): Bench[] {
  const merged = benches.map(({ row, seats }) => ({ row, seats: [...seats] }));
  const benchOf = (id: number) => merged.find(({ seats }) => seats.some((seat) => seat.id === id));
  let position = 0;
  for (const { row, seats } of later) {
    const seated = seats.find(({ id }) => benchOf(id));
    let bench = seated ? benchOf(seated.id) : merged.find((each) => each.row.key === row.key);
    if (!bench) merged.splice(position, 0, (bench = { row, seats: [] }));
    position = Math.max(position, merged.indexOf(bench) + 1);
    const grows = row.depths !== undefined && seats.length > bench.seats.length;
    if (grows) bench.row = row;
    let index = seated ? bench.seats.findIndex(({ id }) => id === seated.id) : bench.seats.length;
    for (const seat of seats) {
      const at = bench.seats.findIndex(({ id }) => id === seat.id);
      if (at >= 0 && grows) bench.seats[at] = seat;
      if (at >= 0) index = at + 1;
      else if (!benchOf(seat.id)) bench.seats.splice(index++, 0, seat);
    }
  }
  return merged;
}
