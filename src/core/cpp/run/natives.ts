import { native } from "../../language/library/native.ts";
import type { BlockLabel } from "../../memory/blocks.ts";
import { ANY_POINTER, INT, ULONG, VOID } from "../../memory/types.ts";
import { CONTAINER_NATIVES } from "../library/natives/containers.ts";
import { TEXT_NATIVES } from "../library/natives/text.ts";
import type { CppMachine } from "./machine.ts";

const ROOMS: BlockLabel[] = (["new", "new[]"] as const).map((allocator) => ({
  name: "block",
  isUntyped: true,
  allocator,
}));

/** `operator new` and `operator delete`, when they are called by name. */
const ALLOCATION = [
  native("__new", ANY_POINTER, [ULONG, INT], ({ memory }, size, isArray) =>
    memory.heap.allocate(size, ROOMS[isArray]),
  ),
  native("__delete", VOID, [ANY_POINTER, INT], ({ memory: { heap } }, pointer, isArray) => {
    if (pointer !== 0) heap.release(heap.blockToFree(pointer, ROOMS[isArray].allocator));
  }),
];

const GROWING = native("__growing", VOID, [ANY_POINTER, ANY_POINTER, INT], (machine, old, fresh, isFull) =>
  (machine as CppMachine).growths.begin(old, fresh, isFull !== 0),
);

/** g++ works `isdigit` out itself, and gives 1 where C's table gives 2048. */
const IS_DIGIT = native("isdigit", INT, [INT], (_, code) => Number(code >= 48 && code <= 57));

/** The functions that the library's headers call without declaring them. They come before C's of the same name. */
export const RUNTIME = new Map([
  ...CONTAINER_NATIVES,
  ...TEXT_NATIVES,
  ...[...ALLOCATION, GROWING, IS_DIGIT].map((each) => [each.name, each] as const),
]);
