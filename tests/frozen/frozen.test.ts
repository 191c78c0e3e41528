// People hold links and files like these. Never edit a sample: a new format gets a folder of its own.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { decodeLink, record, recordOptionsOf, reportOf } from "../../src/core/index.ts";
import { foldersIn, samplesIn } from "../language/samples.ts";

describe.each(samplesIn("tests/frozen/v1"))("$name", ({ stem, source, input = "" }) => {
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

describe.each(foldersIn("tests/frozen/v2"))("$name", ({ stem, demo }) => {
  const { link, view, main, ...expected } = JSON.parse(readFileSync(`${stem}.json`, "utf8"));

  test("its link opens whole", () => {
    expect(decodeLink(link)).toEqual({ demo: { ...demo, main }, view });
  });

  test("its files mean what they meant", () => {
    expect(reportOf(record(demo.source, { ...recordOptionsOf(demo), main }))).toMatchObject(expected);
  });
});
