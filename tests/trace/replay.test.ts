import fc from "fast-check";
import { expect, test } from "vitest";
import { buffersOf, Inspector, record, Replay } from "../../src/core/index.ts";
import { addressOf, STACK_TOP } from "../../src/core/memory/pointer.ts";
import { Recorder } from "../../src/core/trace/recorder.ts";
import { forAll } from "../labs/script.ts";
import { LESSONS, lessonText } from "../lessons/lessons.ts";

const STEPS = 300;
const BLOCK = 64;
const FRAME = 32;
const LOW = STACK_TOP - FRAME * 16;
const HIGH = STACK_TOP + BLOCK * 16;

const visits = (last) => fc.array(fc.nat(last), { minLength: 20, maxLength: 20 });

function snapshot({ words, shadow }) {
  const part = (array) => Array.from({ length: (HIGH - LOW) / 4 }, (_, word) => array[LOW / 4 + word] ?? 0);
  return `${part(words)} ${part(shadow)}`;
}

/** Makes writes of every sort while the stack and the heap grow, and copies the live memory at each step. */
function scribble() {
  const recorder = new Recorder({});
  const { memory } = recorder;
  recorder.routines.push({ name: "f", module: "", frameSize: FRAME });
  recorder.sites.push({ routine: 0, line: 1 });
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed: 1, numRuns: 4999 });
  let drawn = 0;
  const random = (below) => numbers[drawn++ % numbers.length] % below;
  const writes = [
    (at) => memory.putInt(at, random(2 ** 31)),
    (at) => memory.putByte(at, random(256)),
    (at) => memory.putLong(at, -random(2 ** 31)),
    (at) => memory.fill(at, random(16), random(256)),
    (at) => memory.copy(at, STACK_TOP + random(16), random(16)),
    (at) => memory.unset(at, 8),
    (at) => memory.setPoison(at, 8, random(2) === 1),
  ];
  const snapshots = [];
  for (let step = 0; step < STEPS; step++) {
    if (step % 20 === 0) {
      recorder.enter(0);
      expect(addressOf(memory.heap.allocate(BLOCK))).toBeLessThan(HIGH);
    }
    for (let left = random(120); left > 0; left--)
      writes[random(writes.length)](recorder.base + random(memory.heap.top - 16 - recorder.base));
    recorder.mark();
    snapshots.push(snapshot(memory));
  }
  return { recording: recorder.finish("finished", 0), snapshots };
}

test("seeking to any step, from either side, gives the memory that the run had there", () => {
  const { recording, snapshots } = scribble();
  const replay = new Replay(recording);
  const expectAll = (steps) => {
    for (const step of steps) expect(snapshot(replay.seek(step)), `step ${step}`).toBe(snapshots[step]);
  };
  expect(recording.checkpoints.length).toBeGreaterThan(2);
  expectAll(snapshots.keys());
  expectAll([...snapshots.keys()].toReversed());
  expectAll(
    recording.checkpoints.flatMap(({ step }) => [0, step, STEPS - 1, step, 0, step - 1, 0, step + 1]),
  );
  forAll([visits(STEPS - 1)], expectAll, 20);
});

test("a seek shows the very values that a script printed at that step", () => {
  const recording = record(`#pragma lab cons words=16
    int l = nil;
    for (int i = 0; i < 2000; i++) {
      l = destructiveDelete(cons(i % 7, l), i * i % 5 + i % 3);
      if (inUse == 8) l = destructiveDelete(l, head(l));
      print(${Array.from({ length: 16 }, (_, word) => `memory[${word}]`)}, l, i);
    }`);
  const lines = new TextDecoder().decode(recording.output).split("\n");
  const printSteps = [...new Set(recording.prints.step)];
  const inspector = new Inspector(recording);
  expect(recording.checkpoints.length).toBeGreaterThan(2);
  forAll([visits(printSteps.length - 1)], (rounds) => {
    for (const round of rounds) {
      inspector.seek(printSteps[round]);
      expect(["memory", "l", "i"].flatMap((name) => inspector.get(name)).join(" ")).toBe(lines[round]);
    }
  });
});

test("a step outside the recording is its nearest end", () => {
  const replay = new Replay(record("int a = 1; a++;"));
  expect([-5, NaN, 1.9, Infinity].map((step) => replay.seek(step).step)).toEqual([
    0,
    0,
    1,
    replay.recording.lastStep,
  ]);
});

test("the same file gives the same recording, whatever ran in between", () => {
  const digest = (name) => {
    const recording = record(lessonText(name), { input: "1 7 70\n2\n" });
    const { findings, sites, captions } = recording;
    return JSON.stringify([
      findings,
      sites,
      captions,
      buffersOf(recording).map((buffer) => Buffer.from(buffer).toString("hex")),
    ]);
  };
  expect(LESSONS.toReversed().map(digest).toReversed()).toEqual(LESSONS.map(digest));
});

test.each(LESSONS.filter((name) => name.includes("/1-")))("%s can be sent between threads", (name) => {
  const recording = record(lessonText(name));
  const expected = new Inspector(recording).seek(Infinity).output();
  const sent = structuredClone(recording, { transfer: buffersOf(recording) });
  expect(new Inspector(sent).seek(Infinity).output()).toBe(expected);
});
