import type { DemoRecording } from "../../core/demo/record.ts";
import { BlockKind } from "../../core/memory/blocks.ts";
import { countUpTo } from "../../core/memory/log/column.ts";
import { Image } from "../../core/memory/image.ts";
import { HOUSEKEEPING, ORIGIN, SHADOW_BITS, WORD_SHIFT } from "../../core/memory/log/writeLog.ts";
import { FIRST_BLOCK } from "../../core/memory/pointer.ts";
import { decodeReads, type Read } from "../../core/memory/log/readLog.ts";
import type { CType } from "../../core/memory/types.ts";
import {
  NONE,
  type Routine,
  type Site,
  type Variable,
  variablesInScope,
} from "../../core/trace/recording.ts";
import type { Replay } from "../../core/trace/replay/replay.ts";
import type { CppPicture } from "../labs/cpp/picture.ts";
import { type HeapIndex, heapIndexOf } from "./heapIndex.ts";
import { liveBlocksAt } from "../../core/trace/replay/liveBlocks.ts";

// Reading is the first phase of a scene. A recording and a step go in, and this folder says what there is to draw:
// the calls and their locals, the blocks, what the step changed, and its narration. Start at `Snapshot`.

/** A variable where it lies at one step. */
export interface Slot {
  id: number;
  name: string;
  type: CType;
  address: number;
  line: number;
  origin: Variable["origin"];
  holdsArray?: boolean;
  isIndirect?: boolean;
  /** Where the variable itself lies, if `address` is that of an object which it holds indirectly. */
  home?: number;
}

export interface Call {
  frame: number;
  routine: Routine;
  site: Site;
  siteId: number;
  slots: Slot[];
}

/** A lab's own name for one of its heap blocks. */
export type BlockNamer = (snapshot: Snapshot, block: number) => string | undefined;

/** What a snapshot is read with, besides its recording. */
export interface Readers {
  nameOf?: BlockNamer;
  /** Loaded only for a C++ program. */
  cpp?: CppPicture;
  /** The keys of the containers that the user has opened to see their real blocks. */
  openContainers?: readonly string[];
}

/** Of a deep stack, only this many calls at each end are read. */
const CALLS_KEPT = 8;

/** What a recording holds at one step. It is good until its replay seeks elsewhere. */
export class Snapshot {
  readonly recording: DemoRecording;
  readonly memory: Replay;
  readonly step: number;
  readonly site: Site;
  /** The running calls, the script first. */
  readonly calls: Call[];
  readonly omittedCalls: number;
  readonly globals: Slot[];
  readonly heap: HeapIndex;
  readonly reads: Read[];
  readonly nameOf: BlockNamer | undefined;
  readonly cpp: CppPicture | undefined;
  /** The C++ objects that go by another name than their blocks do, by address. */
  readonly renamed: Map<number, string> | undefined;
  readonly openContainers: readonly string[];
  /** What each word that this step wrote held before it, by the word's index. */
  private readonly written = new Map<number, { before: number; shadow: number }>();
  private readonly originsBefore = new Map<number, number>();

  private carved: number[] | undefined;
  private lostCells: Set<number> | undefined;
  private mainReturnedAt: number | undefined;

  constructor(
    recording: DemoRecording,
    replay: Replay,
    step: number,
    { nameOf, cpp, openContainers = [] }: Readers,
  ) {
    const { steps, frames, sites, routines, variables, declaredAt } = recording;
    this.recording = recording;
    this.memory = replay.seek(step);
    this.step = replay.step;
    this.site = sites[steps.site[this.step] >> 2];
    this.heap = heapIndexOf(recording);
    this.nameOf = nameOf;
    this.cpp = cpp;
    this.openContainers = openContainers;
    const readStart = steps.readEnd[Math.max(this.step - 1, 0)];
    this.reads = decodeReads(recording.reads.subarray(readStart, steps.readEnd[this.step])).reads;

    const chain: number[] = [];
    for (let frame = steps.frame[this.step]; frame !== NONE; frame = frames.parent[frame]) chain.push(frame);
    this.omittedCalls = Math.max(chain.length - 2 * CALLS_KEPT, 0);
    this.calls = [];
    for (let depth = 0; depth < chain.length; depth += depth === CALLS_KEPT - 1 ? this.omittedCalls + 1 : 1) {
      const frame = chain[depth];
      const siteId = depth === 0 ? steps.site[this.step] >> 2 : frames.callSite[chain[depth - 1]];
      const site = sites[siteId];
      const slots = slotsOf(variablesInScope(variables, site.scope), frames.base[frame]);
      this.calls.unshift({ frame, site, siteId, slots, routine: routines[frames.routine[frame]] });
    }
    this.globals = slotsOf(
      [...declaredAt].filter(([, at]) => at <= this.step).map(([id]) => variables[id]),
      0,
    );
    this.noteWrites();
    this.renamed = cpp?.settleSlots(this);
  }

  get innermost(): Call {
    return this.calls[this.calls.length - 1];
  }

  /** The user's variables and temporaries, outermost first. */
  get userSlots(): Slot[] {
    return [...this.globals, ...this.calls.flatMap(({ slots }) => slots)].filter(
      ({ origin }) => origin !== "lab",
    );
  }

  /** The addresses of the words that this step wrote. */
  get writtenWords(): number[] {
    return [...this.written.keys()].map((word) => word * 4);
  }

  labGlobal(name: string): Slot {
    const slot = this.globals.find((each) => each.origin === "lab" && each.name === name);
    if (!slot) throw new Error(`The lab has no global ${name}.`);
    return slot;
  }

  labInt(name: string): number {
    return this.memory.int(this.labGlobal(name).address);
  }

  isWritten(address: number, size: number): boolean {
    const { memory } = this;
    if (size === 0) return false;
    for (let word = address >> 2; word <= (address + size - 1) >> 2; word++) {
      const write = this.written.get(word);
      if (!write) continue;
      if (size >= 4) return true;
      // Several small values share a word, so only one that changed counts.
      const bits = ((1 << size) - 1) << (address & 3);
      const changed = ((write.before ^ memory.words[word]) >>> ((address & 3) * 8)) & (2 ** (size * 8) - 1);
      return changed !== 0 || ((write.shadow ^ memory.shadow[word]) & bits) !== 0;
    }
    return false;
  }

  isRead(address: number, size: number): boolean {
    return this.reads.some((read) => read.address < address + size && address < read.address + read.size);
  }

  /** A scalar's bytes as they were before this step, at `address & 3` in the image returned. */
  before(address: number): Image {
    const image = new Image(12);
    for (let index = 0; index < 3; index++) {
      const word = (address >> 2) + index;
      image.words[index] = this.written.get(word)?.before ?? this.memory.words[word];
      image.shadow[index] = this.written.get(word)?.shadow ?? this.memory.shadow[word];
    }
    image.origins[0] =
      address & 7 ? 0 : (this.originsBefore.get(address >> 3) ?? this.memory.origins[address >> 3]);
    return image;
  }

  isBorn(block: number): boolean {
    return block >= FIRST_BLOCK && this.recording.blocks.born[block] <= this.step;
  }

  isLive(block: number): boolean {
    const died = this.recording.blocks.died[block];
    return this.isBorn(block) && (died === 0 || died > this.step);
  }

  isLost(block: number): boolean {
    const lost = this.recording.blocks.lost[block];
    return lost > 0 && lost <= this.step;
  }

  /** Lost, and not merely left unfreed when `main` returned. */
  isLeaked(block: number): boolean {
    if (!this.isLost(block)) return false;
    this.mainReturnedAt ??=
      this.recording.findings.findLast(({ severity }) => severity === "note")?.step ?? NONE;
    return this.recording.blocks.lost[block] !== this.mainReturnedAt;
  }

  /** The live blocks of a kind, oldest first. */
  liveBlocks(wanted = BlockKind.heap): number[] {
    return liveBlocksAt(this.recording, this.step, wanted);
  }

  /** The cell in use that an allocator has carved out of plain bytes around an address, if its type is known. */
  carvedAt(address: number): number | undefined {
    const { blocks, labels } = this.recording;
    this.carved ??= labels.some(({ isCarved }) => isCarved)
      ? this.liveBlocks(BlockKind.cell).filter(
          (cell) => labels[blocks.label[cell]].isCarved && labels[blocks.label[cell]].type,
        )
      : [];
    return this.carved.find(
      (cell) => address >= blocks.base[cell] && address < blocks.base[cell] + blocks.size[cell],
    );
  }

  /** Whether a lost cell of a pool starts here. */
  isInLostCell(address: number): boolean {
    const { base } = this.recording.blocks;
    this.lostCells ??= new Set(
      this.liveBlocks(BlockKind.cell)
        .filter((cell) => this.isLost(cell))
        .map((cell) => base[cell]),
    );
    return this.lostCells.has(address);
  }

  /** The address in this range that was written most recently, unless that was long ago or part of a bulk write. */
  lastWriteIn(address: number, size: number): number | undefined {
    const { steps, writes } = this.recording;
    const end = steps.writeEnd[this.step];
    for (let write = end - 1; write >= Math.max(end - 64, steps.writeEnd[0]); write--) {
      const at = (writes.place[write] >>> WORD_SHIFT) * 4;
      if (at < address || at >= address + size || writes.place[write] & HOUSEKEEPING) continue;
      const isBulk =
        (writes.place[write - 2] >>> WORD_SHIFT) * 4 === at - 8 &&
        countUpTo(steps.writeEnd, write) === countUpTo(steps.writeEnd, write - 2);
      return isBulk ? undefined : at;
    }
    return undefined;
  }

  /** "Lost on line 4", for a block that is lost. */
  lossNote(block: number): string {
    const step = this.recording.blocks.lost[block];
    const finding = this.recording.findings.find((each) => each.kind === "leak" && each.step === step);
    if (finding?.severity === "note") return "never freed";
    return (
      finding?.related.find(({ label }) => label.startsWith("Lost"))?.label.toLowerCase() ?? "unreachable"
    );
  }

  private noteWrites(): void {
    const { steps, writes } = this.recording;
    if (this.step === 0) return;
    const end = steps.writeEnd[this.step];
    // One step can fill a great array, and then only its last writes are marked.
    const start = Math.max(steps.writeEnd[this.step - 1], end - 512);
    for (let write = end - 1; write >= start; write--) {
      const place = writes.place[write];
      const word = place >>> WORD_SHIFT;
      if (place & ORIGIN) this.originsBefore.set(word >> 1, writes.before[write]);
      if (place & HOUSEKEEPING) continue;
      const shadowAfter = this.written.get(word)?.shadow ?? this.memory.shadow[word];
      this.written.set(word, {
        before: place & ORIGIN ? 0 : writes.before[write],
        shadow: shadowAfter ^ (place & SHADOW_BITS),
      });
    }
  }
}

function slotsOf(variables: Variable[], base: number): Slot[] {
  return variables
    .filter(({ origin }) => origin !== "hidden")
    .map(({ id, name, type, offset, line, origin, holdsArray, isIndirect }) => ({
      id,
      name,
      type,
      line,
      origin,
      holdsArray,
      isIndirect,
      address: base + offset,
    }));
}
