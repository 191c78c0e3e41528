import type { UserFunction } from "../../language/check/program.ts";
import type { CallWatcher, Machine } from "../../language/run/machine.ts";
import { SourceError } from "../../language/sourceError.ts";
import { Fault, plural } from "../../memory/fault.ts";
import type { Memory } from "../../memory/memory.ts";
import { addressOf, blockOf, STACK_TOP } from "../../memory/pointer.ts";
import { Pool } from "../../memory/pool.ts";
import { isChar, type Value } from "../../memory/types.ts";
import { HOUSEKEEPING, ORIGIN, WORD_SHIFT } from "../../memory/log/writeLog.ts";
import { ByteMap } from "../byteMap.ts";
import { functionsNamed, type NamedFunction } from "./allocators.ts";

const SIZE_NAME = /size|bytes|^(n|sz|len|length)$/i;
const COUNT_NAME = /count|num|nmemb|^n$/i;

/** An arena hands out pieces of a region and never takes one back. Each piece becomes a block with its own bounds. */
export class Arena implements CallWatcher {
  private readonly machine: Machine;
  private readonly memory: Memory;
  private readonly take: UserFunction;
  private readonly pool: Pool;
  /** The block that each byte was last handed out in. */
  private readonly owners = new ByteMap<number>();
  private readonly byRegion = new Map<number, number[]>();
  /** The words of the allocator's own state, as it left them. */
  private readonly state = new Map<number, number>();
  /** The blocks before this one have been let go, by code outside the allocator that wound its state back. */
  private firstHeld = 0;
  private firstWrite = 0;

  constructor(machine: Machine, named: NamedFunction) {
    const { memory } = machine;
    this.machine = machine;
    this.memory = memory;
    [this.take] = functionsNamed(machine, named);
    if (this.take.type.returns.kind !== "pointer")
      throw new SourceError(
        `\`${named.name}\` must return a pointer to the block it hands out. A pool of indices needs \`give=FUNCTION\` too.`,
        named,
      );
    this.pool = new Pool(memory, {
      noun: "block",
      fate: "the arena took back",
      unused: "is not handed out",
      giveBack: "reset",
      fix: "Resetting or freeing an arena ends all of its blocks. Copy out what must last longer.",
      events: ["Handed out", "Taken back"],
    });
    this.pool.isArena = true;
    this.pool.canLeak = false;
    this.pool.label.isCarved = true;
    const { target } = this.take.type.returns;
    if (target.kind !== "void") this.pool.label.type = target;
    const { onEnd } = memory.blocks;
    memory.blocks.onEnd = (region) => {
      onEnd?.(region);
      for (const block of this.byRegion.get(region) ?? [])
        if (memory.blocks.isLive(block)) memory.blocks.end(block);
    };
  }

  onEnter(): void {
    const { words, blocks, log } = this.memory;
    for (const [word, value] of this.state) if (words[word] !== value) this.firstHeld = blocks.count;
    this.firstWrite = log.rows.count;
  }

  onReturn(args: Value[], result: Value): Value {
    const { memory, owners } = this;
    const { blocks } = memory;
    const pointer = memory.fromInteger(Number(result));
    const [region, address, size] = [blockOf(pointer), addressOf(pointer), this.sizeAskedFor(args)];
    this.noteState(address, size);
    if (region === 0 || size <= 0) return result;
    const { text } = memory.clock.call;
    const excess = address + size - blocks.get(region, "base") - blocks.get(region, "size");
    if (excess > 0) {
      throw new Fault("out-of-bounds", {
        message: `\`${text}\` hands out a block of ${plural(size, "byte")} that ends ${plural(excess, "byte")} past the arena.`,
        fix: "Test that the whole block fits, padding and all, before handing it out.",
        address: blocks.get(region, "base"),
      });
    }
    owners.forEachWithin(address, size, (earlier) => this.replace(earlier, address, size));
    const block = this.pool.take(pointer, size);
    owners.fill(address, size, block);
    if (this.byRegion.get(region)?.push(block) === undefined) this.byRegion.set(region, [block]);
    return blocks.pointerTo(block);
  }

  private replace(earlier: number, address: number, size: number): void {
    const { blocks, clock } = this.memory;
    if (!blocks.isLive(earlier)) return;
    if (earlier < this.firstHeld) return blocks.end(earlier);
    const [start, length] = [blocks.get(earlier, "base"), blocks.get(earlier, "size")];
    const shared = Math.min(start + length, address + size) - Math.max(start, address);
    throw new Fault("out-of-bounds", {
      title: "Overlapping blocks",
      message: `\`${clock.call.text}\` hands out a block that shares ${plural(shared, "byte")} with the block of ${plural(length, "byte")} from line ${blocks.get(earlier, "bornLine")}.`,
      fix: `\`${this.take.name}\` must move on by the whole size that was asked for, and any padding.`,
      related: blocks.history(earlier, "Handed out"),
      address: start,
    });
  }

  /** The allocator's state is what it writes outside its own frames and the block itself. */
  private noteState(block: number, size: number): void {
    const { log, words } = this.memory;
    this.state.clear();
    for (let row = this.firstWrite; row < log.rows.count; row++) {
      const word = log.place[row] >>> WORD_SHIFT;
      const address = word * 4;
      const isOwn =
        address < Math.min(this.machine.recorder.base, STACK_TOP) ||
        (address + 4 > block && address < block + size);
      if (!isOwn && !(log.place[row] & (HOUSEKEEPING | ORIGIN))) this.state.set(word, words[word]);
    }
  }

  private sizeAskedFor(args: Value[]): number {
    const { params, type } = this.take;
    const target = type.returns.kind === "pointer" ? type.returns.target : type.returns;
    const numbers = params.filter((param) => param.type.kind === "int");
    const valueOf = (param: (typeof params)[number]) => Number(args[params.indexOf(param)]);
    const count = numbers.find(({ name }) => COUNT_NAME.test(name));
    if (target.kind !== "void" && !isChar(target)) {
      const many = target.kind === "struct" ? count : numbers[0];
      return target.size * (many ? valueOf(many) : 1);
    }
    const size = numbers.findLast(({ name }) => SIZE_NAME.test(name)) ?? numbers[0];
    return size ? valueOf(size) * (count && count !== size ? valueOf(count) : 1) : 0;
  }
}
