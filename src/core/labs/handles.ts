import { type ManagedType, managedParts } from "../language/environment.ts";
import { BlockKind } from "../memory/blocks.ts";
import { FIRST_BLOCK } from "../memory/pointer.ts";
import type { CType } from "../memory/types.ts";
import type { LabContext } from "./labContext.ts";

/** Finds the handles that a script holds: in its variables, and in blocks that it got from `calloc`. */
export class ScriptHandles {
  private readonly context: LabContext;
  private readonly handle: ManagedType;
  private readonly object: CType;
  private ownBlocks: number[] = [];
  private nextBlock = FIRST_BLOCK;

  constructor(context: LabContext, handle: ManagedType, object: CType) {
    this.context = context;
    this.handle = handle;
    this.object = object;
  }

  addresses(): number[] {
    const { memory, host } = this.context;
    const { blocks } = memory;
    for (; this.nextBlock < blocks.count; this.nextBlock++) {
      const block = this.nextBlock;
      if (blocks.get(block, "kind") === BlockKind.heap && blocks.label(block).type !== this.object)
        this.ownBlocks.push(block);
    }
    this.ownBlocks = this.ownBlocks.filter((block) => blocks.isLive(block));
    const inBlocks = this.ownBlocks.flatMap((block) => this.within(block));
    return [...new Set([...host.instances().keys(), ...inBlocks])];
  }

  private within(block: number): number[] {
    const { memory } = this.context;
    const { type } = memory.blocks.label(block);
    const parts = type ? managedParts(type, [this.handle]) : [];
    if (!type || parts.length === 0) return [];
    const base = memory.blocks.get(block, "base");
    return Array.from({ length: Math.floor(memory.blocks.get(block, "size") / type.size) })
      .flatMap((_, index) => parts.map(({ offset }) => base + index * type.size + offset))
      .filter((address) => memory.isSet(address, this.handle.type.size));
  }
}
