import assert from "node:assert";
import { deflateSync, strToU8 } from "fflate";
import {
  decodeFile,
  decodeLink,
  encodeLink,
  LinkError,
  record,
  Replay,
  SourceError,
} from "../../src/core/index.ts";
import { filesOf } from "../../src/core/demo/link.ts";
import { cppProgramsIn } from "../cpp/samples.ts";
import { foldersIn, samplesIn } from "../language/samples.ts";
import { seededRandom } from "../language/seededRandom.ts";
import { linkAround } from "./linkAround.ts";
import { CPP_PIECES, mutateBytes, mutateText } from "./mutate.ts";

const DEMOS = ["src/lessons", "tests/cases", "tests/language"].flatMap(samplesIn);
const FOLDERS = ["tests/language/folders", "tests/cases/files"].flatMap(foldersIn);
const CPP = ["tests/cpp/programs", "tests/cpp/students", "tests/cpp/bugs", "tests/cases/cpp"].flatMap(
  cppProgramsIn,
);
/** Many mutants loop for ever. */
const FEW_STEPS = "\n#pragma steps 5000\n";
const HOST_WORDS = /\[object |\b(undefined|NaN)\b/;

/** The demo and the link that a seed stands for. They change when the repository's demos do. */
export function mutantsOf(seed) {
  const random = seededRandom(seed);
  if (seed % 4 === 0) return mutantFolder(random);
  const { source, input = "" } = random.pick(DEMOS);
  const other = random.pick(DEMOS).source;
  const mutant =
    random.below(20) === 0
      ? decodeFile(mutateBytes(strToU8(source), random))
      : mutateText(source, other, random);
  const whole = encodeLink("", { source, input, inputEnds: false }, { step: 3 });
  const json = JSON.stringify({ source, input });
  const link = random.pick([
    () => mutateText(whole, other, random),
    () => Buffer.from(mutateBytes(strToU8(whole), random)).toString("latin1"),
    () => linkAround(mutateBytes(deflateSync(strToU8(json)), random)),
    () => linkAround(deflateSync(strToU8(mutateText(json, other, random)))),
  ])();
  return { source: mutant.includes("#pragma steps") ? mutant : mutant + FEW_STEPS, input, link };
}

/** The C++ program that a seed stands for, with one of its files changed. */
export function cppMutantOf(seed) {
  const random = seededRandom(seed);
  const { demo, input = "" } = random.pick(CPP);
  const files = filesOf(demo);
  const [changed, other] = [random.pick(files), random.pick(CPP).demo.source];
  const [{ name, text }, ...rest] = files.map((file) =>
    file === changed ? { ...file, text: mutateText(file.text, other, random, CPP_PIECES) } : file,
  );
  return { source: text + FEW_STEPS, name, files: rest, input };
}

/** A program of several files, with one of them changed, dropped or renamed. */
function mutantFolder(random) {
  const { demo, input = "" } = random.pick(FOLDERS);
  const files = filesOf(demo);
  const [index, other] = [random.below(files.length), random.pick(filesOf(random.pick(FOLDERS).demo))];
  const changes = [
    (file) => [{ ...file, text: mutateText(file.text, other.text, random) }],
    (file) => [{ ...file, text: mutateText(file.text, other.text, random) }],
    (file) => [{ ...file, name: `other/${other.name}` }],
    (file) => [file, { ...other, name: `extra/${other.name}` }],
    (file) => (index > 0 ? [] : [file]),
  ];
  const [{ name, text }, ...rest] = files.toSpliced(index, 1, ...random.pick(changes)(files[index]));
  const link = linkAround(deflateSync(strToU8(mutateText(JSON.stringify(demo), other.text, random)))).replace(
    "v=1",
    "v=2",
  );
  return { source: text + FEW_STEPS, name, files: rest, input, link };
}

/** Throws unless the demo gives a recording or a located error, and the link a demo or a refusal. */
export function tryMutants({ source, link, ...options }) {
  return [tryDemo(source, options), ...(link === undefined ? [] : [tryLink(link)])];
}

function tryDemo(first, options) {
  const checkPlaced = ({ file, line, message }) => {
    const source = options.files?.find(({ name }) => name === file)?.text ?? first;
    const lines = source.split(/[\n\r\v\u2028\u2029]/).length;
    assert(!/line \d{7}/.test(message), message);
    assert(line >= 1 && line <= lines, `Line ${line} is not in the file: ${message}`);
    assert(!HOST_WORDS.test(message) || HOST_WORDS.test(source), message);
  };
  try {
    const recording = record(first, options);
    recording.findings.forEach(checkPlaced);
    new Replay(recording).seek(recording.lastStep);
    return recording.findings.length > 0 ? "demos with findings" : "clean demos";
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    checkPlaced(error);
    assert(error.column >= 1, error.message);
    return "located errors";
  }
}

function tryLink(link) {
  try {
    return decodeLink(link) ? "links opened" : "links with no demo";
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    return "links refused";
  }
}
