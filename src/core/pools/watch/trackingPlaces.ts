import type { Place, Term } from "../../language/check/program.ts";
import type { Thunk } from "../../language/run/evaluator.ts";
import { accessOf, Places, readingOf } from "../../language/run/places.ts";
import type { Access } from "../../memory/fault.ts";
import { isPlainInt, isPlainPointer, loadOf, storeOf } from "../../memory/scalars.ts";
import { isScalar } from "../../memory/types.ts";
import { COUNTER } from "./provenance.ts";
import type { Tracker } from "./tracker.ts";

/** Places that tell the tracker of each load and store, and of each access through a pointer or an index. */
export class TrackingPlaces extends Places {
  private readonly tracker: Tracker;
  readonly plain: Places;

  constructor(tracker: Tracker, evaluate: (term: Term) => Thunk<number>, owner?: string) {
    super(tracker.machine, evaluate, owner);
    this.plain = new Places(tracker.machine, evaluate, owner);
    this.tracker = tracker;
  }

  override pointer(place: Place): Thunk<number> {
    const { tracker } = this;
    const pointer = super.pointer(place);
    return place.kind === "pointee" ? pointer : () => ((tracker.current = undefined), pointer());
  }

  override address(place: Place, access: Access): Thunk<number> {
    const { tracker } = this;
    const find = super.address(place, access);
    const sharesWord = access.verb === "writes" && place.type.size < 4 && isScalar(place.type);
    const locate = sharesWord ? () => tracker.spareNeighbours(find()) : find;
    if (place.kind === "variable") return locate;
    return () => {
      const address = locate();
      tracker.accessed(address, access);
      return address;
    };
  }

  override load(place: Place, isAsked = true): Thunk {
    const { tracker } = this;
    const { memory } = this.machine;
    const { type, offset } = place;
    const mayName = tracker.mayName(type);
    if (place.kind === "variable" && (!mayName || (!isAsked && this.isBystander(place))))
      return this.plain.load(place);
    const access = readingOf(place);
    const quick = this.loadBystander(place, access);
    if (quick) return quick;
    const [load, isInt, { size }] = [loadOf(type), isPlainInt(type), type];
    const isPointee = place.kind === "pointee";
    const locate = isPointee ? this.evaluate(place.pointer) : this.plain.address(place, access);
    return () => {
      const address = isPointee ? memory.reach(locate() + offset, size, access) : locate();
      const cell = isPointee ? tracker.accessed(address, access) : tracker.cells.get(address);
      const value = isInt ? memory.loadInt(address, access) : load(memory, address, access);
      if (mayName) tracker.loaded(address, value, cell, isAsked);
      return value;
    };
  }

  override store(place: Place, value: Thunk): Thunk {
    const { tracker } = this;
    const { drops } = tracker;
    const { memory } = this.machine;
    const { type, offset } = place;
    const mayName = tracker.mayName(type);
    if (place.kind === "variable" && !mayName) return this.plain.store(place, value);
    const access = accessOf(place, "writes");
    const quick = this.storeBystander(place, value, access);
    if (quick) return quick;
    const [store, isInt, isPointer, { size }] = [storeOf(type), isPlainInt(type), isPlainPointer(type), type];
    const isPointee = place.kind === "pointee" && size >= 4;
    const locate = isPointee ? this.evaluate(place.pointer) : this.address(place, access);
    return () => {
      const result = value();
      const provenance = (tracker.storing = mayName ? tracker.current : undefined);
      const address = isPointee ? memory.reach(locate() + offset, size, access) : locate();
      if (isPointee) tracker.accessed(address, access);
      if (isInt) drops.storeInt(address, result as number, access);
      else if (isPointer) drops.storePointer(address, result as number, access);
      else store(memory, address, result, access);
      tracker.stored(address, provenance);
      tracker.current = provenance;
      return result;
    };
  }

  // Most of a run loads and stores plain `int`s and pointers that concern no pool. Each has a closure of its own,
  // which is far quicker than one that serves several types.

  private loadBystander(place: Place, access: Access): Thunk | undefined {
    const { tracker } = this;
    const { memory, recorder } = this.machine;
    if (place.kind !== "variable" || !this.isBystander(place)) return undefined;
    const [offset, isLocal] = [place.variable.offset + place.offset, place.variable.storage === "local"];
    if (isPlainInt(place.type))
      return () => {
        const address = isLocal ? recorder.base + offset : offset;
        const value = memory.loadInt(address, access);
        tracker.current = tracker.storedAt(address, value);
        return value;
      };
    if (!isPlainPointer(place.type)) return undefined;
    return () => {
      const address = isLocal ? recorder.base + offset : offset;
      const value = memory.loadPointer(address, access);
      tracker.current = tracker.storedAt(address, value);
      return value;
    };
  }

  private storeBystander(place: Place, value: Thunk, access: Access): Thunk | undefined {
    const { tracker } = this;
    const { drops } = tracker;
    const { recorder } = this.machine;
    if (place.kind !== "variable" || !this.isBystander(place)) return undefined;
    const [offset, isLocal] = [place.variable.offset + place.offset, place.variable.storage === "local"];
    if (isPlainInt(place.type))
      return () => {
        const result = value() as number;
        const address = isLocal ? recorder.base + offset : offset;
        drops.storeInt(address, result, access);
        tracker.shadow.set(address, tracker.current ?? COUNTER);
        return result;
      };
    if (!isPlainPointer(place.type)) return undefined;
    return () => {
      const result = value() as number;
      const address = isLocal ? recorder.base + offset : offset;
      drops.storePointer(address, result, access);
      tracker.shadow.set(address, tracker.current ?? COUNTER);
      return result;
    };
  }

  /** Whether it is a variable of its own that is no pool's head. */
  private isBystander(place: Place): boolean {
    if (place.kind !== "variable" || !isScalar(place.variable.type)) return false;
    const { storage, offset } = place.variable;
    return storage === "global"
      ? this.tracker.heads.every(({ address }) => address !== offset)
      : !this.tracker.hasLocalHead;
  }
}
