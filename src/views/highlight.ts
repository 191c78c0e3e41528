import { select } from "d3-selection";
import type { Group, Shape, Subject } from "../scene/marks.ts";

export interface Picked {
  group?: Group;
  subject?: Subject;
}

/** What lies under a pointer event. */
export function pick(target: EventTarget | null): Picked {
  const element = target instanceof SVGElement ? target : undefined;
  const shape = element?.matches("rect") ? select<SVGElement, Shape>(element).datum() : undefined;
  const group = element?.closest<SVGGElement>(".groups > g");
  return {
    group: group ? select<SVGGElement, Group>(group).datum() : undefined,
    subject: shape?.kind === "rect" ? shape.subject : undefined,
  };
}

/** Lights a cell and its node in every view under `root`, and the node that it points to. */
export function highlight(root: Element, { group, subject }: Picked): void {
  const overlaps = (other: Subject | undefined) =>
    !!subject &&
    !!other &&
    other.address < subject.address + subject.size &&
    subject.address < other.address + other.size;
  select(root)
    .selectAll<SVGGElement, Group>(".groups > g")
    .classed("lit", ({ node }) => node !== undefined && node === group?.node)
    .classed("aimed-at", ({ node }) => node !== undefined && node === subject?.target)
    .selectAll<SVGElement, Shape>(".cell")
    .classed("lit", (shape) => shape.kind === "rect" && overlaps(shape.subject));
}
