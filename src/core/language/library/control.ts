import { BlockKind } from "../../memory/blocks.ts";
import { Fault } from "../../memory/fault.ts";
import { STACK_TOP } from "../../memory/pointer.ts";
import { ANY_POINTER, INT, LONG, pointerTo, ULONG, VOID } from "../../memory/types.ts";
import { NONE } from "../../trace/recording.ts";
import { Jump, type Machine, type Resumption } from "../run/machine.ts";
import { misuse, native, perRun, writeValue } from "./native.ts";

// The functions that reach into the call stack: `setjmp`, `longjmp` and `alloca`.

/** A `jmp_buf` holds a number from this one on, so that it can be copied. */
const FIRST_TICKET = 0x4a6d7000;

const points = perRun(() => ({ list: [] as Resumption[], tickets: new Map<string, number>() }));

function keep(machine: Machine, buffer: number): void {
  const { list, tickets } = points(machine);
  const point = machine.resumption as Resumption;
  const key = `${point.frame} ${point.site.returnTo}`;
  tickets.set(key, tickets.get(key) ?? list.push(point) - 1);
  writeValue(machine, buffer, LONG, FIRST_TICKET + (tickets.get(key) ?? 0));
}

function jump(machine: Machine, buffer: number, value: number): void {
  const { memory, recorder } = machine;
  const point =
    points(machine).list[memory.int(memory.reach(buffer, LONG.size, recorder.call)) - FIRST_TICKET];
  if (!point)
    throw misuse(machine, "jumps by a buffer that `setjmp` has not filled", "Call `setjmp` on it first.");
  const { frames, routines, causes } = recorder;
  const end = frames.lastStep[point.frame];
  if (end === NONE) throw new Jump(point, value || 1);
  throw new Fault("use-after-free", {
    title: "Jump into a finished call",
    message: `\`${recorder.call.text}\` jumps back into \`${routines[frames.routine[point.frame]].name}\`, which has returned.`,
    fix: "Call `setjmp` in a function that is still running when the jump is made.",
    related: [causes.at(end, "Returned")],
  });
}

function allocateOnStack(machine: Machine, size: number): number {
  const { memory, recorder } = machine;
  if (size >= STACK_TOP)
    throw new Fault("stack-overflow", {
      message: `\`${recorder.call.text}\` asks for more than the 8 MiB stack holds.`,
      fix: "Use `malloc` for large blocks.",
    });
  const owner = recorder.routines[recorder.frames.routine[recorder.frame]].name;
  const pointer = memory.heap.allocate(
    size,
    { name: recorder.call.text, owner, isUntyped: true },
    BlockKind.local,
  );
  machine.tieToCall(memory.blocks.targetOf(pointer));
  return pointer;
}

export const CONTROL = [
  ...["setjmp", "_setjmp"].map((name) => ({
    ...native(name, INT, [pointerTo(LONG)], keep),
    diverts: true,
  })),
  ...["longjmp", "_longjmp"].map((name) => native(name, VOID, [pointerTo(LONG), INT], jump)),
  native("alloca", ANY_POINTER, [ULONG], allocateOnStack),
];
