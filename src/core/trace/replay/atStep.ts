import { countUpTo } from "../../memory/log/column.ts";
import { NONE, type Recording } from "../recording.ts";

// What a recording tells about a step without being replayed.

/** The innermost running line of the user's file, or 0 during set-up. */
export function userLineAt({ steps, frames, sites, routines }: Recording, step: number): number {
  let site = sites[steps.site[step] >> 2];
  for (
    let frame = steps.frame[step];
    routines[site.routine].module && frame !== NONE;
    frame = frames.parent[frame]
  ) {
    site = sites[frames.callSite[frame]];
  }
  return site.line;
}

/** How many bytes have been printed. */
export function outputLengthAt({ prints }: Recording, step: number): number {
  return prints.end[countUpTo(prints.step, step) - 1] ?? 0;
}
