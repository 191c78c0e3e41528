import { releaseWords } from "../../memory/diagnose/advice.ts";
import { blockNoun, releaserOf } from "../../memory/diagnose/diagnose.ts";
import { DropCause } from "../../memory/log/drops.ts";
import { capitalise, type Explanation, plural } from "../../memory/fault.ts";
import type { Memory } from "../../memory/memory.ts";
import { type HoldingMember, holdingMember } from "./holdingMember.ts";
import type { LostStructure } from "./leaks.ts";
import { lostInParameter } from "./parameterCopy.ts";
import type { Recorder } from "../recorder.ts";
import { type SharedCycle, sharedCycleIn } from "./sharedCycle.ts";

/** A loop can lose a great many structures from one line; the rest are counted in the last finding. */
const MOST_PER_LINE = 50;

export function reportLeaks(recorder: Recorder, structures: LostStructure[]): void {
  const { memory, findings } = recorder;
  const byLine = new Map<number, LostStructure[]>();
  for (const structure of structures) {
    const line = memory.blocks.get(asKnown(memory, structure.head), "bornLine");
    const group = byLine.get(line) ?? [];
    group.push(structure);
    byLine.set(line, group);
  }
  for (const group of byLine.values()) {
    const lossesOf = new Map<string, Set<number>>();
    group.slice(0, MOST_PER_LINE).forEach((structure, index) => {
      const { step, cause } = memory.drops.table;
      const cycle = sharedCycleIn(recorder, structure);
      const explanation = cycle ? explainCycle(memory, structure.head, cycle) : explain(recorder, structure);
      // Losses at one step are shown together, so only those at different steps are numbered.
      const losses = (lossesOf.get(explanation.message) ?? new Set<number>()).add(step[structure.head]);
      lossesOf.set(explanation.message, losses);
      if (losses.size > 1) explanation.message += ` That has now happened ${losses.size} times.`;
      const unlisted = index === MOST_PER_LINE - 1 ? group.length - MOST_PER_LINE : 0;
      if (unlisted > 0)
        explanation.message += ` Another ${unlisted.toLocaleString("en")} from this line are lost too.`;
      const severity = !cycle && cause[structure.head] === DropCause.mainReturned ? "note" : "warning";
      findings.add("leak", severity, explanation, step[structure.head]);
    });
  }
}

/** The user knows a pool's block by its last life as a cell, not by the `malloc` inside the pool. */
function asKnown({ blocks, pools: [pool] }: Memory, block: number): number {
  const life = pool?.canLeak ? pool.latestAt(blocks.get(block, "base")) : 0;
  return life && blocks.get(block, "bornLine") === 0 ? life : block;
}

function explainCycle(memory: Memory, head: number, { object, size, related }: SharedCycle): Explanation {
  const { blocks, drops } = memory;
  const [bornLine, line] = [blocks.get(object, "bornLine"), drops.table.line[head]];
  const keepers =
    size === 1
      ? "it holds a `shared_ptr` to itself"
      : "it is in a cycle of `shared_ptr`s that keep one another alive";
  return {
    title: "Cycle of shared pointers",
    message: `${capitalise(blockNoun(memory, object))} from line ${bornLine} is never deleted: its last owner outside went away on line ${line}, but ${keepers}.`,
    fix: "Make one link of the cycle a `weak_ptr`, usually the one that points back or up.",
    line: bornLine,
    address: blocks.get(object, "base"),
    related: [
      ...blocks.history(object),
      ...related,
      { label: `Lost on line ${line}`, step: drops.table.step[head] },
    ],
  };
}

function explain(recorder: Recorder, { head, blocks: members }: LostStructure): Explanation {
  const { memory } = recorder;
  const { blocks, drops } = memory;
  const known = asKnown(memory, head);
  const pool =
    memory.poolOf(known) ??
    memory.pools.find((each) => each.isInferred && each.liveAt(blocks.get(head, "base")));
  const bornLine = blocks.get(known, "bornLine");
  const line = drops.table.line[head];
  const cause = drops.table.cause[head];
  // What a lab makes is held by a handle, such as a `Ref`, which its user takes for the pointer.
  const member = blocks.label(head).leakFix ? undefined : holdingMember(recorder, head);
  const culprit = `\`${member?.path ?? drops.culprits[head]}\``;
  const isAlike = (block: number) =>
    blocks.get(block, "kind") === blocks.get(head, "kind") && !blocks.label(block).container;
  const others = members.filter((block) => block !== head && isAlike(block)).length;
  const { doing, done } = releaseWords(blocks.label(head));
  const company =
    others > 0
      ? `, with ${plural(others, `more ${memory.isCpp ? "block" : blocks.label(head).name}`)} behind it,`
      : "";
  const origin = bornLine ? `line ${bornLine}` : "the set-up";
  const subject = `${capitalise(blockNoun(memory, known))} from ${origin}${company}`;
  const free = pool?.words.giveBack ?? `\`${releaserOf(blocks.label(head).allocator)}\``;
  const destructor = pool ? undefined : destructorAdvice(member, free, others > 0);
  const lastPointer = pool?.words.handle ? "the last copy of its index" : "the last pointer to it";
  const shared = {
    line: bornLine || line,
    address: blocks.get(head, "base"),
    related: [...blocks.history(known), { label: `Lost on line ${line}`, step: drops.table.step[head] }],
  };
  if (cause === DropCause.mainReturned) {
    return {
      ...shared,
      message: `${subject} was still allocated when \`main\` returned.`,
      fix: `That does no harm here, as the system takes everything back. ${destructor ?? `It is still a good habit to ${free} what ${culprit} holds.`}`,
    };
  }
  const [how, fix] = {
    [DropCause.discarded]: [
      `the result of ${culprit} on line ${line} was not kept`,
      `Keep the result, and ${free} it when you are done with it.`,
    ],
    [DropCause.overwritten]: [
      `${culprit} overwrote ${lastPointer} on line ${line}`,
      `Before overwriting that pointer, ${free} what it points to or link it in somewhere else.`,
    ],
    [DropCause.outOfScope]: [
      `${culprit}, ${lastPointer}, went out of scope on line ${line}`,
      destructor ?? `Return the pointer, store it somewhere that lasts, or ${free} it first.`,
    ],
    [DropCause.holderFreed]: [
      `${lastPointer} was inside what ${culprit} ${done} on line ${line}`,
      `Save or ${free} what a node points to before ${doing} the node.`,
    ],
    [DropCause.leftContainer]: [
      `a container let go of ${lastPointer} on line ${line}`,
      `A container does not ${free} what its pointers point to. Do that first, or keep \`unique_ptr\`s in it.`,
    ],
  }[cause];
  const copy = lostInParameter(recorder, head);
  if (copy) shared.related.splice(-1, 0, copy.assignment);
  return {
    ...shared,
    message: `${subject} can no longer be reached: ${how}.${pool?.words.inference?.claim ?? ""}`,
    fix:
      (copy?.fix ?? blocks.label(head).leakFix ?? pool?.words.leakFix ?? fix) +
      (pool?.words.inference?.offer ?? ""),
  };
}

function destructorAdvice(
  member: HoldingMember | undefined,
  free: string,
  hasOthers: boolean,
): string | undefined {
  if (!member?.owner) return undefined;
  const { name, hasDestructor } = member.owner;
  const release = `${free} what \`${member.path}\` ${hasOthers ? "leads to, block by block" : "points to"}`;
  return hasDestructor
    ? `If \`${name}\` owns that memory, its destructor should ${release}.`
    : `If \`${name}\` owns that memory, give it a destructor to ${release}. To be copied, it then needs a copy constructor and an \`operator=\` too.`;
}
