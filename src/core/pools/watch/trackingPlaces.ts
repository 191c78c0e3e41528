import type { Place, Term } from "../../language/check/program.ts";
import type { Thunk } from "../../language/run/evaluator.ts";
import { accessOf, Places, readingOf } from "../../language/run/places.ts";
import type { Access } from "../../memory/fault.ts";
import { isPlainInt, loadOf, storeOf } from "../../memory/scalars.ts";
import { type CType, isScalar } from "../../memory/types.ts";
import { COUNTER, type Tracker } from "./tracker.ts";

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
    const { memory, recorder } = this.machine;
    const { type } = place;
    if (place.kind === "variable" && (!this.mayName(type) || (!isAsked && this.isBystander(place))))
      return this.plain.load(place);
    const access = readingOf(place);
    const load = loadOf(type);
    const isInt = isPlainInt(type);
    if (place.kind === "variable" && this.isBystander(place)) {
      const offset = place.variable.offset + place.offset;
      const isLocal = place.variable.storage === "local";
      return () => {
        const address = isLocal ? recorder.base + offset : offset;
        const value = isInt ? memory.loadInt(address, access) : load(memory, address, access);
        tracker.current = tracker.storedAt(address, value as number);
        return value;
      };
    }
    const locate = this.plain.address(place, access);
    const [isPointee, mayName] = [place.kind === "pointee", this.mayName(type)];
    return () => {
      const address = locate();
      const cell = isPointee ? tracker.accessed(address, access) : tracker.cells.get(address);
      const value = isInt ? memory.loadInt(address, access) : load(memory, address, access);
      if (!mayName) return value;
      const issued = tracker.loaded(address, Number(value), cell);
      if (isAsked) tracker.current = issued ?? tracker.storedAt(address, Number(value));
      return value;
    };
  }

  override store(place: Place, value: Thunk): Thunk {
    const { tracker } = this;
    const { memory } = this.machine;
    const { type } = place;
    if (place.kind === "variable" && !this.mayName(type)) return this.plain.store(place, value);
    const access = accessOf(place, "writes");
    const mayName = this.mayName(type);
    const store = storeOf(type);
    const isInt = isPlainInt(type);
    if (place.kind === "variable" && this.isBystander(place) && type.size >= 4) {
      const { recorder } = this.machine;
      const offset = place.variable.offset + place.offset;
      const isLocal = place.variable.storage === "local";
      return () => {
        const result = value();
        const address = isLocal ? recorder.base + offset : offset;
        if (isInt) memory.storeInt(address, result as number, access);
        else store(memory, address, result, access);
        tracker.shadow.set(address, tracker.current ?? COUNTER);
        return result;
      };
    }
    const locate = this.address(place, access);
    return () => {
      const result = value();
      const provenance = (tracker.storing = mayName ? tracker.current : undefined);
      const address = locate();
      if (isInt) memory.storeInt(address, result as number, access);
      else store(memory, address, result, access);
      tracker.stored(address, provenance);
      tracker.current = provenance;
      return result;
    };
  }

  /** Whether a value of this type can name a cell. Where every pool goes by pointer, a small integer cannot. */
  mayName({ kind, size }: CType): boolean {
    return kind === "pointer" || (kind === "int" && (size === 8 || this.tracker.followsIndices));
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
