import type { CType } from "../../../core/memory/types.ts";
import { ownerTone, type Tone } from "../../palette.ts";
import type { Moment } from "../../read/moment.ts";
import { linkageOf } from "./linkage.ts";

export type ToneOf = (object: { address: number; type: CType; block: number }) => Tone;

/** Hues follow the type, since a node's list can change with every pointer that is written. */
export function tonesAt(moment: Moment): ToneOf {
  const structs = moment.recording.labels.flatMap(({ type, name }) =>
    name === "block" && type?.kind === "struct" ? [type] : [],
  );
  const hues = [...new Set([...structs.filter(linkageOf), ...structs].map(({ name }) => name))];
  return ({ block, address, type }) => {
    if ((block && !moment.isLive(block)) || moment.memory.isPoisoned(address)) return "grey";
    if (moment.isLeaked(block) || moment.isInLostCell(address)) return "red";
    return ownerTone(type.kind === "struct" ? Math.max(hues.indexOf(type.name), 0) : 0);
  };
}
