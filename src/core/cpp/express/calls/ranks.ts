import type { Func } from "../../model/entities.ts";
import type { Operand } from "../../model/operands.ts";
import * as T from "../../model/types.ts";

// How good an implicit conversion is, and which of two is the better.

export const Rank = { exact: 0, promotion: 1, conversion: 2, user: 3, ellipsis: 4 };

export interface Conversion {
  rank: number;
  /** Within a rank, the lower is better: a nearer base, or a pointer that gains no `const`. */
  distance?: number;
  reference?: T.TypeOf<"reference">;
  /** For the user's own conversion, its function, and what follows that. */
  via?: Func;
  second?: Conversion;
  makesList?: boolean;
  apply(): Operand;
}

/** "standard" allows no constructor or conversion function, and "explicit" allows the explicit ones too. */
export type Leeway = "standard" | "implicit" | "explicit";

export const Distance = { addsConst: 0.5, toVoid: 100, toBool: 200 };

/** Positive if the first is the better. */
export function compareConversions(one: Conversion, other: Conversion): number {
  if (one.makesList !== other.makesList && (one.makesList || other.makesList)) return one.makesList ? 1 : -1;
  if (one.rank !== other.rank) return other.rank - one.rank;
  if (one.via !== other.via) return 0;
  const nearer =
    (other.distance ?? 0) - (one.distance ?? 0) ||
    (one.second && other.second && compareConversions(one.second, other.second));
  if (nearer) return nearer;
  const [first, second] = [one.reference, other.reference];
  if (!first || !second) return 0;
  if (first.isRvalue !== second.isRvalue) return first.isRvalue ? 1 : -1;
  return T.plain(first.target) === T.plain(second.target)
    ? Number(T.isConst(second.target)) - Number(T.isConst(first.target))
    : 0;
}
