// People hold links and files like these. Never edit a sample: a new format gets a folder of its own.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { decodeLink, record, reportOf } from "../../src/core/index.ts";
import { samplesIn } from "../language/samples.ts";

describe.each(samplesIn("tests/frozen"))("$name", ({ stem, source, input = "" }) => {
  const { link, view, inputEnds, ...expected } = JSON.parse(readFileSync(`${stem}.json`, "utf8"));

  test("its link opens whole", () => {
    expect(decodeLink(link)).toEqual({ demo: { source, input, inputEnds }, view });
  });

  test("its file means what it meant", () => {
    const recording = record(source, { input });
    expect({
      ...recording,
      ...reportOf(recording),
      captions: recording.captions.length,
      questions: recording.predictions.firstStep.length,
    }).toMatchObject(expected);
  });
});
