import type { Access } from "../../memory/fault.ts";
import { DropCause } from "../../memory/log/drops.ts";
import type { Memory } from "../../memory/memory.ts";
import type { ByteMap } from "../byteMap.ts";
import { NO_NAME, type Provenance, type Watch } from "./provenance.ts";

/** Notes each time that a name of a cell in use goes away, so that the loss of the cell can be dated. */
export class NameDrops {
  /** The pools whose cells are held by provenance. Memory itself follows the pointers into a declared pool. */
  private followed: Watch[] = [];
  private readonly memory: Memory;
  private readonly shadow: ByteMap<Provenance>;

  constructor(memory: Memory, shadow: ByteMap<Provenance>) {
    this.memory = memory;
    this.shadow = shadow;
  }

  follow(watches: Watch[]): void {
    this.followed = watches;
    if (watches.length > 0) this.memory.drops.listener = this;
  }

  /** These two are `Memory`'s, for a caller that goes on to set the provenance. They spare it the listeners' calls. */
  storeInt(address: number, value: number, access: Access): void {
    const { memory } = this;
    memory.isHeard = !this.overwrite(address, access);
    memory.storeInt(address, value, access);
    memory.isHeard = true;
  }

  storePointer(address: number, value: number, access: Access): void {
    const { memory } = this;
    memory.isHeard = this.shadow.get(address + 4) !== undefined || !this.overwrite(address, access);
    memory.storePointer(address, value, access);
    memory.isHeard = true;
  }

  drop(address: number, size: number, cause: number, culprit: string): void {
    const { shadow } = this;
    if (size > 8 || (size > 4 && !shadow.isByWord)) return this.dropWithin(address, size, cause, culprit);
    for (let at = address; at < address + size; at += 4) {
      const old = shadow.get(at);
      if (old !== undefined && !this.memory.isPoisoned(at)) this.stamp(old, cause, culprit);
    }
  }

  private dropWithin(address: number, size: number, cause: number, culprit: string): void {
    this.shadow.forEachWithin(address, size, (_, at) => this.drop(at, 1, cause, culprit));
  }

  /** Drops what a word names. Returns false, and leaves that to the listeners, unless it is a whole word in use. */
  private overwrite(address: number, { text }: Access): boolean {
    if (address & 3 || !this.shadow.isByWord || this.memory.isPoisoned(address)) return false;
    const old = this.shadow.get(address);
    if (old !== undefined) this.stamp(old, DropCause.overwritten, text);
    return true;
  }

  private stamp(provenance: Provenance, cause: number, culprit: string): void {
    const { cell, name, time } = provenance;
    if (name === NO_NAME || (cell !== undefined && cell.life === 0)) return;
    if (cell !== undefined && time >= cell.givenAt) this.memory.drops.stamp(cell.life, cause, culprit);
    else this.stampInEachPool(provenance, cause, culprit);
  }

  private stampInEachPool(provenance: Provenance, cause: number, culprit: string): void {
    for (const watch of this.followed) {
      const life = watch.heldBy(provenance);
      if (life) this.memory.drops.stamp(life, cause, culprit);
    }
  }
}
