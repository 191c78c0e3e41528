import type { Place, Term } from "../../language/check/program.ts";
import type { Thunk } from "../../language/run/evaluator.ts";
import { accessOf, Places, readingOf } from "../../language/run/places.ts";
import type { Access } from "../../memory/fault.ts";
import { loadOf, storeOf } from "../../memory/scalars.ts";
import { type CType, isScalar } from "../../memory/types.ts";
import { COUNTER, type Tracker } from "./tracker.ts";

/** Places that tell the tracker of each load and store, and of each access through a pointer or an index. */
export class TrackingPlaces extends Places {
  private readonly tracker: Tracker;
  private readonly plain: Places;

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

  override load(place: Place): Thunk {
    const { tracker } = this;
    const { memory, recorder } = this.machine;
    const { type } = place;
    if (place.kind === "variable" && !this.mayName(type)) return this.plain.load(place);
    const access = readingOf(place);
    const load = loadOf(type);
    if (place.kind === "variable" && this.isBystander(place)) {
      const offset = place.variable.offset + place.offset;
      const isLocal = place.variable.storage === "local";
      return () => {
        const address = isLocal ? recorder.base + offset : offset;
        const value = load(memory, address, access);
        tracker.loadedVariable(address, value as number);
        return value;
      };
    }
    const locate = this.address(place, access);
    if (!this.mayName(type)) return () => load(memory, locate(), access);
    return () => {
      const address = locate();
      const value = load(memory, address, access);
      tracker.loaded(address, Number(value));
      return value;
    };
  }

  override store(place: Place, value: Thunk): Thunk {
    const { tracker } = this;
    const { memory } = this.machine;
    const { type } = place;
    if (place.kind === "variable" && !this.mayName(type)) return this.plain.store(place, value);
    const access = accessOf(place, "writes");
    const locate = this.address(place, access);
    const mayName = this.mayName(type);
    const store = storeOf(type);
    const isBystander = this.isBystander(place) && type.size >= 4;
    return () => {
      const result = value();
      const provenance = (tracker.storing = mayName ? tracker.current : undefined);
      const address = locate();
      store(memory, address, result, access);
      if (isBystander) tracker.shadow.set(address, provenance ?? COUNTER);
      else tracker.stored(address, provenance);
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
    return storage === "global" ? !this.tracker.heads.get(offset) : !this.tracker.hasLocalHead;
  }
}
