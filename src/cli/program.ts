import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { type Demo, recordOptionsOf } from "../core/demo/link.ts";
import type { RecordOptions } from "../core/index.ts";
import { LIMITS } from "../core/memory/limits.ts";
import { encodingNamed } from "../core/program/codePages.ts";
import { decodeFile } from "../core/program/decode.ts";
import {
  demoOfFiles,
  type Entry,
  isSkipped,
  isZip,
  MOST_BYTES,
  MOST_ZIP_BYTES,
  skippedNote,
  takeIn,
  titleOfCodePage,
  tooMuch,
  unzipped,
} from "../core/demo/intake.ts";
import { withArguments } from "../core/demo/pragmas.ts";
import { isCodeName, isSourceName, type ProgramFile } from "../core/trace/lines.ts";
import { readBytes } from "./files.ts";
import { UsageError } from "./status.ts";

/** A program as the command line names it. */
export interface Program {
  demo: Demo;
  options: RecordOptions;
  /** One of its files as the user would type it. Without a name, the first. */
  pathOf(name?: string): string;
}

const INCLUDE = /^\s*#\s*include\s*["<“]([^">”\n]+)/gm;
const DEEPEST_FOLDER = 12;

export function readProgram(
  paths: string[],
  { encoding, main }: { encoding?: string; main?: string },
  args: string[],
): Program {
  const codePage = encoding && encodingNamed(encoding);
  if (encoding !== undefined && !codePage)
    throw new UsageError(
      `--encoding does not know \`${encoding}\`. Try windows-1251, gbk, big5, shift_jis or cp949.`,
    );
  const isFolder = (path: string) => statSync(path, { throwIfNoEntry: false })?.isDirectory();
  if (paths.length > 1 && paths.some((path) => isFolder(path) || isZip(path)))
    throw new UsageError("Name one folder or zip, or else files.");
  const [first] = paths;
  const { entries, skipped } = isFolder(first)
    ? inFolder(first)
    : isZip(first)
      ? unzipped({ path: first, bytes: readBytes(first, MOST_ZIP_BYTES) })
      : { entries: withHeaders(paths), skipped: [] };
  const intake = takeIn(entries, codePage);
  const notes = [
    skipped.length + intake.skipped.length > 0 && skippedNote([...skipped, ...intake.skipped]),
    intake.unsure &&
      `The text was read as ${titleOfCodePage(intake.unsure)}. If that is wrong, name its code page with --encoding.`,
  ];
  for (const note of notes) if (note) console.error(`memstep: ${note}`);

  // A script that is named alone, such as `/dev/stdin` or `demo.txt`, is the source whatever it is called.
  const isFirst = (name: string) =>
    Number(paths.length === 1 && name === basename(first) && !isSourceName(name));
  const files = intake.files.toSorted((a, b) => isFirst(b.name) - isFirst(a.name));
  const chosen = main && files.find(({ name }) => name === main || `/${name}`.endsWith(`/${basename(main)}`));
  if (main && !chosen) throw new UsageError(`--main names \`${main}\`, which is not among the files.`);
  const withArgs = files.map((file) => (file === (chosen || files[0]) ? givenArguments(file, args) : file));
  const demo = { ...demoOfFiles(withArgs), ...(chosen && { main: chosen.name }) };
  const pathOf = (name = files[0].name) => {
    const path = entries.find((entry) => `/${entry.path}`.endsWith(`/${name}`))?.path ?? name;
    return isFolder(first) || isZip(first)
      ? join(first, path)
      : (paths.find((each) => slashed(resolve(each)) === path) ?? relative(".", path));
  };
  return { demo, options: recordOptionsOf(demo), pathOf };
}

/** They become a pragma, so that a link and an export carry them too. */
function givenArguments(file: ProgramFile, args: string[]): ProgramFile {
  const unfit = args.findIndex((word) => /[\n\r\u2028\u2029“”]/.test(word));
  if (unfit >= 0)
    throw new UsageError(
      `Argument ${unfit + 1} has a line break or a curly quote, which \`#pragma args\` cannot hold.`,
    );
  return args.length > 0 ? { ...file, text: withArguments(file.text, args) } : file;
}

function slashed(path: string): string {
  return path.split(sep).join("/");
}

/** Symbolic links are not followed, so nothing outside the folder is read. */
function inFolder(root: string): { entries: Entry[]; skipped: string[] } {
  const [entries, skipped]: [Entry[], string[]] = [[], []];
  let size = 0;
  const visit = (folder: string) => {
    for (const item of readdirSync(join(root, folder), { withFileTypes: true })) {
      const path = folder + item.name + (item.isDirectory() ? "/" : "");
      if (
        isSkipped(path) ||
        !(item.isFile() || item.isDirectory()) ||
        path.split("/").length > DEEPEST_FOLDER
      )
        skipped.push(path);
      else if (item.isDirectory()) visit(path);
      else {
        const bytes = readBytes(join(root, path), MOST_BYTES);
        if (entries.push({ path, bytes }) > LIMITS.files || (size += bytes.length) > MOST_BYTES)
          throw tooMuch();
      }
    }
  };
  visit("");
  return { entries, skipped };
}

/** The named files, and whatever they include from their own folders. */
function withHeaders(paths: string[]): Entry[] {
  const entries = [...new Set(paths)].map((path) => ({
    path: slashed(resolve(path)),
    bytes: readBytes(path, MOST_BYTES),
  }));
  const folders = [...new Set(entries.map(({ path }) => dirname(path)))];
  const isInside = (path: string) =>
    folders.some((folder) => realpathSync(path).startsWith(join(realpathSync(folder), sep)));
  for (const { path, bytes } of entries) {
    if (!isCodeName(path) && paths.length > 1) continue;
    for (const [, header] of decodeFile(bytes, "windows-1252").matchAll(INCLUDE)) {
      const written = header.trim().replaceAll("\\", "/");
      const isKnown = (each: string) => entries.some((entry) => entry.path === slashed(each));
      const places = [dirname(path), ...folders];
      const alike = (folder: string) =>
        readdirSync(folder)
          .filter((name) => name.toLowerCase() === basename(written).toLowerCase())
          .map((name) => join(folder, name));
      const found = [...places.map((folder) => join(folder, written)), ...places.flatMap(alike)].find(
        (each) => isKnown(each) || (existsSync(each) && statSync(each).isFile() && isInside(each)),
      );
      if (!found || isKnown(found)) continue;
      if (entries.push({ path: slashed(found), bytes: readBytes(found, MOST_BYTES) }) > LIMITS.files)
        throw tooMuch();
    }
  }
  return entries;
}
