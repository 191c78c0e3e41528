import type { Place } from "../../language/check/program.ts";
import { withoutConversions } from "../../language/usage/locators.ts";
import { BlockKind } from "../../memory/blocks.ts";
import { addressOf, blockOf, STACK_TOP } from "../../memory/pointer.ts";
import { type CType, partAt } from "../../memory/types.ts";
import type { Evidence } from "../../shapes/evidence/evidence.ts";
import { isInStore, valueAt } from "../../trace/replay/freeList.ts";
import type { Recording } from "../../trace/recording.ts";
import type { FreeList } from "../../trace/shape.ts";
import { contentsOf, type ListLayout, layoutsOf, type Pop } from "./layouts.ts";
import { changedBytes, readsOf, writesOf } from "./stepLog.ts";

// Finds every list that a run takes cells from at the front. It looks for the one write that all of them make,
// however the code is arranged: the head gets the value that was just read from the link of its first cell.
// Stacks, queues and cursors pass too. `trial.ts` sorts those out.

/** A list that may be a free list, and the steps between which it exists. */
export interface Candidate {
  list: FreeList;
  from: number;
  until: number;
  /** How many of the writes that were looked at fit it, and the site of the first. */
  pops: number;
  site: number;
  /** The step at which its trial starts, a good while before its first cell is taken. */
  start: number;
  /** If its head is the link of a node like its cells, where that node's contents lie. A true header gets none. */
  headerContents: { address: number; size: number }[];
}

/** A link is read at most this many steps before the head gets its value. */
export const POP_STEPS = 8;
/** A line that writes more places than this fills an array, or serves the buckets of a hash table. */
const MOST_HEADS_PER_SITE = 16;
/** Among so many places, a few fit once by chance. */
const FEWEST_POPS_IN_CROWD = 3;
const LEAD_IN = 8192;
const MOST_CANDIDATES = 64;
/** A head's first writes are all looked at, and later ones now and then. */
const FIRST_WRITES = 12;
const SAMPLE_EVERY = 61;
const LAST_SAMPLE = 1024;

/** A statement that could move a head, and how often it has written each place. */
interface HeadSite {
  place: Place;
  counts: Map<number, number>;
}

export function findCandidates(evidence: Evidence): Candidate[] {
  const { recording } = evidence;
  const sites = headSites(evidence);
  const found = new Map<string, Candidate>();
  const crowded = new Set<number>();
  const stepSites = recording.steps.site;
  const isOpen = Uint8Array.from(sites, (site) => Number(site !== undefined));
  for (let step = 0; (step = nextStepAt(isOpen, stepSites, step)) > 0 && found.size < MOST_CANDIDATES;) {
    const id = stepSites[step] >> 2;
    const site = sites[id] as HeadSite;
    const head = lastWritten(recording, step, site.place.type);
    const count = site.counts.get(head) ?? 0;
    site.counts.set(head, count + 1);
    if (site.counts.size > MOST_HEADS_PER_SITE) crowded.add(id);
    if (crowded.has(id) || count > LAST_SAMPLE) isOpen[id] = 0;
    if (head === 0 || (count >= FIRST_WRITES && count % SAMPLE_EVERY !== 0)) continue;
    for (const pop of popsAt(evidence, step, head, site.place.type))
      for (const layout of layoutsOf(evidence, pop))
        if (!isUnlinkedFromMiddle(evidence, layout, pop)) note(found, evidence, layout, pop, site.place);
  }
  return [...found.values()].filter(({ site, pops }) => !crowded.has(site) || pops >= FEWEST_POPS_IN_CROWD);
}

/** The next step at one of the open sites, or 0. It goes over the whole run, so it is kept apart and small. */
function nextStepAt(isOpen: Uint8Array, stepSites: Int32Array, after: number): number {
  for (let step = after + 1; step < stepSites.length; step++) if (isOpen[stepSites[step] >> 2]) return step;
  return 0;
}

/** The statements that copy a pointer or an integer into something that outlasts a call, by site. */
function headSites({ code, holders, recording }: Evidence): (HeadSite | undefined)[] {
  const sites: (HeadSite | undefined)[] = recording.sites.map(() => undefined);
  for (const { term, site } of code) {
    if (term.kind !== "store" || (term.type.kind !== "pointer" && term.type.kind !== "int")) continue;
    const { place } = term;
    const isCopy = ["load", "call", "conditional", "store"].includes(withoutConversions(term.value).kind);
    const isLasting = () => place.kind === "pointee" || holders.lasting(holders.of(place) ?? "");
    if (isCopy && isLasting()) sites[site] ??= { place, counts: new Map() };
  }
  return sites;
}

/** Where the step's last store went, or 0. */
function lastWritten(recording: Recording, step: number, { size }: CType): number {
  let last = 0;
  writesOf(recording, step, (address, before, after) => {
    last = (size < 4 ? address + changedBytes(before, after)[0] : address) & -size;
  });
  return last;
}

/** The places read a moment ago that held what the head now gets. */
function popsAt(evidence: Evidence, step: number, head: number, type: CType): Pop[] {
  const { recording } = evidence;
  const next = valueAt(evidence.memoryAt(step), head, type);
  const taken = valueAt(evidence.memoryAt(step - 1), head, type);
  const pops = new Map<number, Pop>();
  for (let at = step; at > Math.max(step - POP_STEPS, 0) && taken !== next; at--) {
    const memory = evidence.memoryAt(at - 1);
    readsOf(recording, at, (link, size) => {
      const linkType = type.kind === "int" && size <= 8 ? { ...type, size } : type;
      if (link !== head && size === linkType.size && valueAt(memory, link, linkType) === next)
        pops.set(link, {
          step: at - 1,
          site: recording.steps.site[step] >> 2,
          head,
          headType: type,
          taken,
          link,
          linkType,
        });
    });
  }
  return Number.isNaN(taken) ? [] : [...pops.values()];
}

function note(
  found: Map<string, Candidate>,
  evidence: Evidence,
  layout: ListLayout,
  pop: Pop,
  place: Place,
): void {
  const { recording } = evidence;
  const { head, headType, step } = pop;
  const { storeBlock, ...shape } = layout;
  const key = [head, shape.link.offset, shape.indexed?.store.address, shape.indexed?.stride].join();
  const known = found.get(key);
  if (known) {
    known.list.cellSize = Math.min(known.list.cellSize, shape.cellSize);
    known.pops++;
    return;
  }
  if (isRingOfBareLinks(layout, pop, place)) return;
  const { born, died, base, kind, label } = recording.blocks;
  const holder = blockAround(recording, head, step);
  if (!holder && (place.kind === "pointee" || head >= STACK_TOP)) return;
  const { name, type } = recording.labels[recording.blocks.label[holder]] ?? {};
  const isVariable = holder !== 0 && kind[holder] !== BlockKind.heap && label[holder] >= 0;
  const headName = isVariable && type ? name + partAt(type, head - base[holder]).path : place.text;
  const blocks = [holder, storeBlock].filter(Boolean);
  found.set(key, {
    list: { head, headName, headType, ...shape },
    // A local gets its block only when its address is taken, which may be after it is filled.
    from: Math.max(
      1,
      ...blocks.map((block) => (kind[block] === BlockKind.heap ? born[block] : frameStart(recording, block))),
    ),
    until: Math.min(recording.lastStep, ...blocks.map((block) => died[block] || Infinity)),
    start: step - LEAD_IN,
    headerContents: (isLinkOfCell(layout, pop, place) ? contentsOf(evidence, layout, headType) : []).map(
      ({ offset, type: { size } }) => ({ address: head - place.offset + offset, size }),
    ),
    pops: 1,
    site: pop.site,
  });
}

/** Whether the head is `node->next` or `nodes[i].next`, and so could be the link of any cell. */
function isLinkOfCell({ indexed }: ListLayout, { head, headType }: Pop, place: Place): boolean {
  if (place.kind !== "pointee") return false;
  const { pointer } = place;
  if (!indexed)
    return (
      pointer.type.kind === "pointer" &&
      headType.kind === "pointer" &&
      pointer.type.target === headType.target
    );
  const isInCell = indexed.store.element.kind === "struct" && isInStore(indexed.store, head);
  return isInCell && pointer.kind === "offset" && withoutConversions(pointer.index).kind !== "constant";
}

/**
 * `links[slot].next = …` takes a cell out of some ring. If a cell has only one member besides, that is its link
 * backward, so it has no contents to be recycled. `space[0].next` is a head, even with one such member.
 */
function isRingOfBareLinks(layout: ListLayout, pop: Pop, place: Place): boolean {
  const element = layout.indexed?.store.element;
  return element?.kind === "struct" && element.fields.length === 2 && isLinkOfCell(layout, pop, place);
}

/** `node->prev->next = node->next` in a doubly linked list. What seems a head is only a node's link. */
function isUnlinkedFromMiddle(evidence: Evidence, { link, cellSize }: ListLayout, pop: Pop): boolean {
  const { headType } = pop;
  if (headType.kind !== "pointer" || headType.target.kind !== "struct") return false;
  const { kind, size } = evidence.recording.blocks;
  const memory = evidence.memoryAt(pop.step);
  return headType.target.fields.some(({ type, offset }) => {
    if (type.kind !== "pointer" || offset === link.offset) return false;
    const previous = valueAt(memory, pop.link - link.offset + offset, type) || 0;
    const block = blockOf(previous);
    const isNode =
      block === blockOf(pop.taken) || (kind[block] === BlockKind.heap && size[block] === cellSize);
    return isNode && addressOf(previous) + link.offset === pop.head;
  });
}

/** The first step of the call that a local's block belongs to. */
function frameStart({ blocks, steps, frames }: Recording, block: number): number {
  if (blocks.kind[block] !== BlockKind.local) return 1;
  let frame = steps.frame[blocks.born[block]];
  while (frames.parent[frame] > 0 && frames.base[frames.parent[frame]] <= blocks.base[block])
    frame = frames.parent[frame];
  return frames.firstStep[frame];
}

function blockAround(
  { blocks: { base, size, kind, born, died } }: Recording,
  address: number,
  step: number,
): number {
  const found = base.findIndex(
    (start, block) =>
      address >= start &&
      address < start + size[block] &&
      kind[block] !== BlockKind.cell &&
      born[block] <= step + POP_STEPS &&
      (died[block] === 0 || died[block] > step),
  );
  return Math.max(found, 0);
}
