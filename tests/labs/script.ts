import fc from "fast-check";
import { expect } from "vitest";
import { record, reportOf } from "../../src/core/index.ts";

/** Runs a script. The `#pragma` is line 1. */
export function run(lab, ...lines) {
  return reportOf(record([`#pragma lab ${lab}`, ...lines].join("\n")));
}

/** Each finding as its kind and line. */
export function findingsOf(lab, ...lines) {
  return run(lab, ...lines).findings.map(({ kind, line }) => `${kind} ${line}`);
}

export function forAll(arbitraries, holds, numRuns = 25) {
  fc.assert(fc.property(...arbitraries, holds), { seed: 1, numRuns });
}

export const between = (min, max) => fc.integer({ min, max });

/**
 * Holds a lab to a plain model. `model(settings, expectLine)` gives moves that each take three small
 * numbers, change the model, and return the code that does the same, or nothing if they do not apply.
 */
export function agreesWithModel(lab, settingRanges, model) {
  const move = fc.tuple(fc.nat(999), fc.nat(59), fc.nat(59), fc.nat(59));
  const choices = fc.array(fc.noBias(move), { maxLength: 80, size: "max" });
  forAll([fc.record(settingRanges), choices], (settings, chosen) => {
    let output = "";
    const expectLine = (...values) => {
      output += `${values.map((value) => (typeof value === "boolean" ? Number(value) : value)).join(" ")}\n`;
    };
    const { start = "", moves, after = () => "", end = () => "" } = model(settings, expectLine);
    const lines = chosen.map(
      ([which, ...args]) => `${moves[which % moves.length](...args) || ""} ${after()}`,
    );
    const pragma = Object.entries(settings).map(([name, value]) => `${name}=${value}`);
    const report = run([lab, ...pragma].join(" "), start, ...lines, end());
    expect(report.findings).toEqual([]);
    expect(report.output).toBe(output);
  });
}
