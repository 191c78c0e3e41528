import { withoutConversions } from "../language/usage/locators.ts";
import { addressOf, blockOf, FIRST_BLOCK } from "../memory/pointer.ts";
import { type CType, type Links, namedFields, partAt, type StructType } from "../memory/types.ts";
import type { Evidence } from "./evidence/evidence.ts";

// Tells what a struct's pointers to its own kind are for, from what they formed between operations. Two that
// answer each other are a list's `next` and `prev`. One that others answer leads to a parent. If those that
// remain never meet, they are a tree's children.

const MOST_CHILDREN = 256;
const MOST_NODES = 256;
/** How many places in the code it is worth that the run mostly walked one way. */
const WALK_WEIGHT = 4;

/** For each node at one step, by its address: where each of its links leads, or 0. */
type Snapshot = Map<number, number[]>;

function linkOffsets(struct: StructType): number[] {
  const isOwn = (given: CType) => {
    const type = unwrapped(given);
    return type.kind === "pointer" && [struct, ...(struct.bases ?? [])].some((each) => each === type.target);
  };
  return namedFields(struct).flatMap(({ type: given, offset }) => {
    const type = unwrapped(given);
    if (type.kind !== "array" || !isOwn(type.element)) return isOwn(type) ? [offset] : [];
    return Array.from(
      { length: Math.min(type.length ?? 0, MOST_CHILDREN) },
      (_, index) => offset + index * type.element.size,
    );
  });
}

/** A handle is a struct of one pointer, and links as that pointer does. So does a `std::array` as its elements do. */
function unwrapped(type: CType): CType {
  return type.kind === "struct" &&
    type.fields.length === 1 &&
    (type.size === 8 || type.name.startsWith("array<"))
    ? unwrapped(type.fields[0].type)
    : type;
}

/** What the links are when a pragma says that they make a list, or a tree. */
export function linksAs(kind: "list" | "tree", struct: StructType): Links | undefined {
  const offsets = linkOffsets(struct);
  if (offsets.length === 0) return undefined;
  return kind === "tree"
    ? { children: offsets }
    : { next: struct.links?.next ?? offsets.at(-1), prev: struct.links?.prev, children: [] };
}

export function linksOf(evidence: Evidence, struct: StructType): Links | undefined {
  const offsets = linkOffsets(struct);
  if (offsets.length <= 1) return offsets.length === 0 ? undefined : { next: offsets[0], children: [] };
  const isInArray = (offset: number) =>
    !namedFields(struct).some((field) => field.offset === offset && unwrapped(field.type).kind === "pointer");
  const snapshots = evidence.quietSteps.map((step) => snapshotAt(evidence, struct, offsets, step));
  const links = (field: number) =>
    snapshots.flatMap((nodes) =>
      [...nodes].flatMap(([from, own]) =>
        nodes.has(own[field]) && own[field] !== from
          ? [{ from, to: own[field], back: nodes.get(own[field]) ?? [] }]
          : [],
      ),
    );
  const shareAnswered = (field: number, by: (other: number) => boolean) => {
    const own = links(field);
    return (
      own.filter(({ from, back }) => back.some((to, other) => other !== field && by(other) && to === from))
        .length / own.length
    );
  };
  const fields = [...offsets.keys()];
  const single = fields.filter((field) => !isInArray(offsets[field]));
  const unanswered = (field: number) => links(field).length === 0 || shareAnswered(field, () => true) < 0.5;
  // Spare nodes keep their old links, which nothing answers. At its fullest a list has no spares.
  const most = Math.max(...snapshots.map(({ size }) => size));
  const isWholeAtFullest = (one: number, other: number) =>
    fields.length === 2 &&
    most > 2 &&
    snapshots.some(
      (nodes) =>
        nodes.size === most &&
        [...nodes].filter(([from, own]) => nodes.get(own[one])?.[other] === from).length >= most - 1,
    );
  const growth = (field: number) => links(field).filter(({ from, to }) => to > from).length;
  for (const one of single)
    for (const other of single.filter((each) => each > one)) {
      const [forth, back] = [
        shareAnswered(one, (each) => each === other),
        shareAnswered(other, (each) => each === one),
      ];
      // A list whose back links are partly wrong is still a list.
      const isPair =
        (Math.max(forth, back) > 0.8 && Math.min(forth, back) > 0.3) || isWholeAtFullest(one, other);
      if (
        !isPair ||
        !fields.every(
          (field) =>
            field === one ||
            field === other ||
            (fields.length > 3 ? unanswered(field) : links(field).length > 0 && unanswered(field)),
        )
      )
        continue;
      // Where the code does not tell, a list mostly grows towards its `next`.
      const lead =
        leadOver(evidence, struct, offsets[one], offsets[other]) ||
        Number(leadsToNewHead(evidence, struct, offsets[other])) -
          Number(leadsToNewHead(evidence, struct, offsets[one])) ||
        growth(one) - growth(other);
      const [next, prev] = lead > 0 ? [one, other] : [other, one];
      return { next: offsets[next], prev: offsets[prev], children: [] };
    }

  const answered = single.filter((field) => fields.length > 2 && shareAnswered(field, () => true) > 0.6);
  // Children are answered by the parent link too, but it is the one that is answered by several.
  const isAnsweredBy = (field: number, other: number) => shareAnswered(field, (each) => each === other) > 0;
  const parent = answered.toSorted(
    (a, b) =>
      fields.filter((each) => isAnsweredBy(b, each)).length -
        fields.filter((each) => isAnsweredBy(a, each)).length ||
      links(b).length - links(a).length ||
      b - a,
  )[0];
  const onward = fields.filter((field) => field !== parent);
  const meets = (nodes: Snapshot) => {
    const targets = [...nodes.values()]
      .flatMap((own) => onward.map((field) => own[field]))
      .filter((to) => nodes.has(to));
    return targets.length - new Set(targets).size > nodes.size * 0.4;
  };
  const fullest = snapshots.reduce((most, nodes) => (nodes.size > most.size ? nodes : most), new Map());
  const chained = onward.find(
    (field) =>
      new Set([...fullest.values()].map((own) => own[field]).filter((to) => fullest.has(to))).size >=
      fullest.size - 1,
  );
  // Where one link strings all nodes together and the others cut across, as in a skip list, it is a list.
  return chained !== undefined && meets(fullest)
    ? { next: offsets[chained], children: [] }
    : { children: onward.map((field) => offsets[field]) };
}

/**
 * Positive if the first of a list's two links is its `next`. That is the one that owns its node, or else the one that
 * the code follows in more places and the run walks along.
 */
function leadOver({ code, holders, recording }: Evidence, struct: StructType, ...offsets: number[]): number {
  const [one, other] = offsets.map((offset) => {
    const holder = holders.member(struct, offset);
    const { type } = partAt(struct, offset);
    const loads = code.filter(({ term }) => term.kind === "load" && holders.of(term.place) === holder);
    // A walk is `p = p->next`.
    const walks = loads.flatMap(({ term, parent, site }) => {
      const from =
        term.kind === "load" && term.place.kind === "pointee" && withoutConversions(term.place.pointer);
      return parent?.kind === "store" && from && from.kind === "load" && from.place.text === parent.place.text
        ? site
        : [];
    });
    return {
      owns: Number(type.kind === "pointer" && type.role !== undefined && type.role !== "weak"),
      uses: loads.length + walks.length,
      walked: recording.steps.site.reduce((sum, site) => sum + Number(walks.includes(site >> 2)), 0),
    };
  });
  const way = Number(one.walked > 2 * other.walked) - Number(other.walked > 2 * one.walked);
  return one.owns - other.owns || one.uses - other.uses + way * WALK_WEIGHT;
}

/**
 * Whether the code has `head->link = node; head = node;`, which makes the link a `prev`. Of the lasting pointers that
 * are given the node, the head is the one that is declared first.
 */
function leadsToNewHead({ code, holders }: Evidence, struct: StructType, offset: number): boolean {
  const stores = code.flatMap(({ term }) => (term.kind === "store" ? term : []));
  return stores.some(({ place, value }) => {
    const node = holders.baseOf(value);
    if (!node || place.kind !== "pointee" || holders.of(place) !== holders.member(struct, offset))
      return false;
    const ends = stores.flatMap((store) => {
      const holder = holders.baseOf(store.value) === node && holders.of(store.place);
      const end = holder && holders.lasting(holder);
      if (!end || ("struct" in end && end.struct === struct)) return [];
      return { holder, rank: "struct" in end ? end.offset : end.variable };
    });
    const [head] = ends.toSorted((a, b) => a.rank - b.rank);
    return head !== undefined && head.holder === holders.baseOf(place.pointer);
  });
}

/** Some nodes of the type and all that they lead to, up to a limit. A tree's sentinel is left out. */
function snapshotAt(evidence: Evidence, struct: StructType, offsets: number[], step: number): Snapshot {
  const { blocks, labels } = evidence.recording;
  const memory = evidence.memoryAt(step);
  const isLive = (block: number) =>
    blocks.born[block] <= step && (blocks.died[block] === 0 || blocks.died[block] > step);
  const places = labels.map(({ type }) => offsetsOf(struct, type));
  const pending: number[] = [];
  for (let block = FIRST_BLOCK; block < blocks.kind.length && pending.length < MOST_NODES / 4; block++)
    if (isLive(block))
      for (const offset of places[blocks.label[block]] ?? [])
        if (offset + struct.size <= blocks.size[block]) pending.push(blocks.base[block] + offset);
  const nodes: Snapshot = new Map();
  for (const address of pending) {
    if (nodes.has(address) || nodes.size >= MOST_NODES) continue;
    const targets = offsets.map((offset) => {
      const pointer = memory.isSet(address + offset, 8) ? memory.pointer(address + offset) : 0;
      return blockOf(pointer) !== 0 && isLive(blockOf(pointer)) ? addressOf(pointer) : 0;
    });
    nodes.set(address, targets);
    pending.push(...targets.filter(Boolean));
  }
  const counts = new Map<number, number>();
  for (const [from, targets] of nodes)
    for (const to of targets)
      if (to !== from && targets.indexOf(to) !== targets.lastIndexOf(to))
        counts.set(to, (counts.get(to) ?? 0) + 1);
  // In a ring of two, both links of each node lead to the other.
  for (const to of counts.keys())
    if (!nodes.get(to)?.every((back) => back !== to && nodes.has(back))) nodes.delete(to);
  return nodes;
}

/** Where a value holds structs of one type, itself included. */
export function offsetsOf(struct: StructType, type: CType | undefined): number[] {
  if (type === struct) return [0];
  if (type?.kind === "struct")
    return type.fields.flatMap((field) =>
      offsetsOf(struct, field.type).map((offset) => field.offset + offset),
    );
  if (type?.kind !== "array") return [];
  const { size } = type.element;
  const inner = offsetsOf(struct, type.element);
  const length = inner.length && Math.min(type.length || 1, MOST_NODES);
  return Array.from({ length }, (_, index) => inner.map((offset) => index * size + offset)).flat();
}

/** An intrusive list's links are a struct of their own, with no data, inside the struct that is the node. */
export function embeddedLinks(struct: StructType): Links | undefined {
  for (const { type, offset } of struct.fields) {
    const inner =
      type.kind === "struct" && type.fields.every((field) => field.type.kind === "pointer")
        ? type.links
        : undefined;
    if (
      inner?.next === undefined ||
      !struct.fields.some((field) => field.type.kind !== "struct" && field.type.kind !== "pointer")
    )
      continue;
    return {
      next: offset + inner.next,
      prev: inner.prev === undefined ? undefined : offset + inner.prev,
      children: [],
      entry: offset,
    };
  }
  return undefined;
}
