import { AddressMap } from "../../memory/addressMap.ts";
import { BlockKind, type BlockLabel } from "../../memory/blocks.ts";
import type { Access } from "../../memory/fault.ts";
import type { Memory } from "../../memory/memory.ts";
import { addressOf, pointerInto } from "../../memory/pointer.ts";
import { type CType, holdsPointers, isLink, isScalar } from "../../memory/types.ts";
import type { Recorder } from "../../trace/recorder.ts";
import type { Variable } from "../../trace/recording.ts";
import { DropCause } from "../../memory/log/drops.ts";
import { type ManagedPart, managedParts, type ManagedType } from "../environment.ts";

/** The beginnings and ends of variables and of managed values. */
export class Lifetimes {
  /** The managed values that variables hold now, by address. */
  readonly instances = new Map<number, ManagedType>();
  private readonly recorder: Recorder;
  private readonly memory: Memory;
  private readonly managed: ManagedType[];
  /** A local gets a block only once something points at it. */
  private readonly localBlocks = new AddressMap();
  private readonly labels = new Map<Variable, BlockLabel>();
  private readonly parts = new Map<CType, ManagedPart[]>();
  private readonly globalPointers = new Map<Variable, number>();

  private readonly cleanUp: (cleanup: number, pointer: number) => void;

  constructor(
    recorder: Recorder,
    managed: ManagedType[],
    cleanUp: (cleanup: number, pointer: number) => void,
  ) {
    this.cleanUp = cleanUp;
    this.recorder = recorder;
    this.memory = recorder.memory;
    this.managed = managed;
  }

  partsOf(type: CType): ManagedPart[] {
    let parts = this.parts.get(type);
    if (!parts) this.parts.set(type, (parts = managedParts(type, this.managed)));
    return parts;
  }

  /** Makes a function that gives a pointer to the variable. */
  pointerTo(variable: Variable, owner?: string): () => number {
    const { recorder, localBlocks } = this;
    const { name, type, offset } = variable;
    if (variable.storage === "global") {
      const pointer = this.globalPointers.get(variable) ?? this.memory.fromInteger(offset);
      this.globalPointers.set(variable, pointer);
      return () => pointer;
    }
    const label = this.labels.get(variable) ?? { name, type, owner, isTemporary: variable.isTemporary };
    this.labels.set(variable, label);
    return () => {
      const address = recorder.base + offset;
      let block = localBlocks.get(address);
      if (block === 0)
        localBlocks.set(
          address,
          (block = this.memory.blocks.add(BlockKind.local, address, type.size, label)),
        );
      return pointerInto(block, address);
    };
  }

  /** Makes a function that ends these locals, newest first. A `longjmp` passes over their `cleanup` functions. */
  ending(variables: Variable[], cause: number, line: number, cleansUp = true): () => void {
    let endings: (() => void)[] | undefined;
    // Which locals have their address taken is known only once the whole program is assembled.
    return () => {
      endings ??= variables
        .toReversed()
        .flatMap((variable) => [
          ...(cleansUp ? this.cleanupOf(variable, line) : []),
          ...this.endingsOf(variable, cause, line),
        ]);
      for (const end of endings) end();
    };
  }

  /** Makes a function that ends the variable's block, if it has one. */
  blockEnding({ offset, type }: Variable): () => void {
    const { recorder, memory, localBlocks } = this;
    return () => {
      const address = recorder.base + offset;
      const block = localBlocks.get(address);
      if (block === 0) return;
      memory.blocks.end(block);
      localBlocks.set(address, 0);
      if (memory.pools.length > 0) memory.setPoison(address, type.size, false);
    };
  }

  construct(pointer: number, type: CType, access: Access): void {
    for (const { offset, managed } of this.partsOf(type)) {
      if (this.instances.has(addressOf(pointer) + offset)) continue;
      this.recorder.asCall(access, () => managed.construct(pointer + offset));
      this.instances.set(addressOf(pointer) + offset, managed);
    }
  }

  /** Notes that a lab's code has built a value here. */
  adopt(address: number, type: CType): void {
    for (const { offset, managed } of this.partsOf(type)) this.instances.set(address + offset, managed);
  }

  move(to: number, from: number, type: CType): void {
    this.memory.copy(to, from, type.size);
    for (const { offset, managed } of this.partsOf(type)) {
      this.instances.delete(from + offset);
      this.instances.set(to + offset, managed);
      this.memory.unset(from + offset, managed.type.size);
    }
  }

  /** Copies or assigns a value with managed parts: those by their own code, the rest bytewise. */
  copy(mode: "copy" | "assign", to: number, from: number, type: CType, access: Access): void {
    const target = this.memory.reach(to, type.size, access);
    const source = this.memory.reach(from, type.size, access);
    let done = 0;
    for (const { offset, managed } of this.partsOf(type)) {
      if (done < offset) this.memory.storeCopy(target + done, source + done, offset - done, access);
      this.recorder.asCall(access, () => managed[mode](to + offset, from + offset));
      if (mode === "copy") this.instances.set(target + offset, managed);
      done = offset + managed.type.size;
    }
    if (done < type.size) this.memory.storeCopy(target + done, source + done, type.size - done, access);
  }

  private cleanupOf(variable: Variable, line: number): (() => void)[] {
    const { cleanup, name } = variable;
    if (cleanup === undefined) return [];
    const pointer = this.pointerTo(variable);
    const access: Access = { text: `end of ${name}`, verb: "uses", line };
    return [() => this.recorder.asCall(access, () => this.cleanUp(cleanup, pointer()))];
  }

  private endingsOf(variable: Variable, givenCause: number, line: number): (() => void)[] {
    const { recorder, memory } = this;
    const { name, type, offset, origin } = variable;
    const cause = origin === "user" ? givenCause : DropCause.discarded;
    const endings = this.partsOf(type)
      .toReversed()
      .map((part) => this.destruction(variable, part, line));
    if (variable.holdsArray) {
      endings.push(() => {
        const block = memory.blocks.targetOf(memory.pointer(recorder.base + offset));
        const access: Access = { text: name, verb: "uses", line };
        if (block && memory.blocks.isLive(block))
          this.recorder.asCall(access, () => memory.heap.release(block, cause));
      });
    } else if (
      holdsPointers(type) ||
      isLink(type) ||
      (type.kind === "int" && type.size === 8) ||
      (memory.indexedPool && !isScalar(type)) ||
      (memory.drops.listener && type.kind !== "float")
    ) {
      endings.push(() => memory.drops.at(recorder.base + offset, type, cause, name));
    }
    if (this.labels.has(variable)) endings.push(this.blockEnding(variable));
    return endings;
  }

  private destruction(variable: Variable, { offset, managed }: ManagedPart, line: number): () => void {
    const pointer = this.pointerTo(variable);
    const access: Access = {
      text: variable.origin === "user" ? `end of ${variable.name}` : variable.name,
      verb: "uses",
      line,
    };
    return () => {
      const address = this.recorder.base + variable.offset + offset;
      if (!this.instances.delete(address)) return;
      this.recorder.asCall(access, () => managed.destroy(pointer() + offset));
      this.memory.unset(address, managed.type.size);
    };
  }
}
