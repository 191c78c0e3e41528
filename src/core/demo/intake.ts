import { strFromU8, unzipSync } from "fflate";
import { type Demo, demoOf, withFiles } from "./link.ts";
import { plainLines, seemsToDefineMain } from "../program/text.ts";
import { plural } from "../memory/fault.ts";
import { LIMITS } from "../memory/limits.ts";
import { folderOf, isCodeName, isSourceName, normalised, type ProgramFile } from "../trace/lines.ts";
import { CODE_PAGES, decodeAs, guessCodePage } from "../program/codePages.ts";
import { asUnicode } from "../program/decode.ts";
import { problemWith } from "../program/limits.ts";

// From what was handed in, be it files, a folder or a zip, to a program's files. The page and the command line
// both come through here.

export interface Entry {
  path: string;
  bytes: Uint8Array;
}

export interface Intake {
  files: ProgramFile[];
  /** The paths that are no part of a program. */
  skipped: string[];
  /** The code page that was taken, if that was an unsure guess. */
  unsure?: string;
}

export class IntakeError extends Error {}

/** No encoding takes more bytes than this for a character. */
export const MOST_BYTES = 4 * LIMITS.programBytes;
/** A zip may hold much that is skipped. */
export const MOST_ZIP_BYTES = 64 * 1024 * 1024;

const SKIPPED_FOLDER =
  /(^|\/)(\.[^/]+|__MACOSX|node_modules|build|bin|obj|out|Debug|Release|x64|ipch|CMakeFiles|cmake-build-[^/]*|[^/]+\.(dSYM|xcodeproj|tlog))\//i;
const SKIPPED_FILE =
  /(^|\/)(\.[^/]*|#[^/]*#|[^/]*~|a\.out|Thumbs\.db|desktop\.ini|Makefile\.win)$|\.(o|obj|a|so|lib|dll|dylib|exe|gch|pch|pdb|ilk|idb|d|swp|bak|orig|sln|suo|user|vcx?proj|filters|dsp|dsw|ncb|opt|plg|sdf|cbp|dev|layout|depend|iml|code-workspace|pdf|docx?|pptx?|xlsx?|hwp|png|jpe?g|gif|mp4|zip|rar|7z|gz|tar)$/i;
const EXECUTABLE = /^(\x7fELF|MZ[\x90P]|\xcf\xfa\xed\xfe|\xca\xfe\xba\xbe|!<arch>)/;

/** Whether a path alone shows that it is a binary, build output or an editor's file. A folder's ends in `/`. */
export function isSkipped(path: string): boolean {
  return SKIPPED_FOLDER.test(path) || SKIPPED_FILE.test(path);
}

export function isZip(path: string): boolean {
  return /\.zip$/i.test(path);
}

export function tooMuch(): IntakeError {
  return new IntakeError(
    `A program can have at most ${plural(LIMITS.files, "file")}, of ${LIMITS.programBytes / 1024} KiB in all.`,
  );
}

/** It goes by the sizes that the zip declares, and never unpacks more than those. */
export function unzipped({ path, bytes }: Entry): { entries: Entry[]; skipped: string[] } {
  const skipped: string[] = [];
  let [count, size] = [0, 0];
  try {
    const unpacked = unzipSync(bytes, {
      filter({ name: written, originalSize }) {
        const name = written.replaceAll("\\", "/");
        if (name.endsWith("/")) return false;
        if (isSkipped(name)) return !skipped.push(name);
        if (++count > LIMITS.files || (size += originalSize) > MOST_BYTES) throw tooMuch();
        return true;
      },
    });
    return {
      entries: Object.entries(unpacked).map(([name, content]) => ({
        path: name.replaceAll("\\", "/"),
        bytes: content,
      })),
      skipped,
    };
  } catch (error) {
    throw error instanceof IntakeError
      ? error
      : new IntakeError(`\`${path}\` is not a zip that can be read. It may be damaged or have a password.`);
  }
}

function isBinary({ path, bytes }: Entry): boolean {
  if (isCodeName(path)) return false;
  const isMarked = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] === 0xfe && bytes[1] === 0xff);
  if (isMarked && /\.(txt|csv)$/i.test(path)) return false;
  const hasControls = bytes.some(
    (byte) => byte < 0x20 && !(byte >= 9 && byte <= 13) && byte !== 0x1a && byte !== 0x1b,
  );
  return hasControls || (/\.bin$/i.test(path) && bytes.some((byte) => byte > 0x7f));
}

/** The first source with a `main` comes first. Data keeps its line ends, since the program sees them. */
export function takeIn(given: Entry[], encoding?: string): Intake {
  const isProgram = ({ bytes }: Entry) => !EXECUTABLE.test(strFromU8(bytes.subarray(0, 8), true));
  const entries = given.filter(isProgram);
  if (entries.length > LIMITS.files || entries.reduce((sum, { bytes }) => sum + bytes.length, 0) > MOST_BYTES)
    throw tooMuch();
  const paths = entries.map(({ path }) => normalised(path).replace(/^(\.\.\/)+/, ""));
  let root = folderOf(paths[0] ?? "");
  while (paths.some((path) => !path.startsWith(root))) root = folderOf(root.slice(0, -1));

  const texts = entries.map((entry) =>
    isBinary(entry) ? null : asUnicode(entry.bytes, isCodeName(entry.path)),
  );
  const legacy = entries.filter((_, index) => texts[index] === undefined).map(({ bytes }) => bytes);
  const guess =
    legacy.length === 0 || encoding ? { name: encoding ?? "", isSure: true } : guessCodePage(legacy);
  const files = entries.map(({ bytes }, index): ProgramFile => {
    const name = paths[index].slice(root.length);
    if (texts[index] === null) return { name, text: strFromU8(bytes, true), isBinary: true };
    const text = texts[index] ?? decodeAs(guess.name, bytes);
    return { name, text: isCodeName(name) ? plainLines(text) : text };
  });
  // `record` has its own message for a single source that is too long, and says where.
  const problem = files.length > 1 && problemWith(files);
  if (problem) throw new IntakeError(problem);
  const rank = ({ name, text }: ProgramFile) =>
    !isCodeName(name) ? 2 : Number(!isSourceName(name) || !seemsToDefineMain(text));
  return {
    files: files.toSorted((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name, "en")),
    skipped: given.filter((entry) => !isProgram(entry)).map(({ path }) => path),
    unsure: guess.isSure ? undefined : guess.name,
  };
}

export function demoOfFiles(files: ProgramFile[]): Demo {
  if (files.length === 1 && files[0].isBinary)
    throw new IntakeError(`\`${files[0].name}\` is not a text file.`);
  if (
    files.length === 0 ||
    (files.length > 1 && isCodeName(files[0].name) && !files.some(({ name }) => isSourceName(name)))
  )
    throw new IntakeError("None of the files is a source, whose name ends in `.c` or `.cpp`.");
  return withFiles(demoOf(""), files);
}

export function skippedNote(paths: string[]): string {
  const listed = paths
    .slice(0, 4)
    .map((path) => `\`${path}\``)
    .join(", ");
  return `Skipped ${listed}${paths.length > 4 ? ` and ${paths.length - 4} more` : ""}: binaries, build output and editors' files are no part of a program.`;
}

export function titleOfCodePage(name: string): string {
  const title = CODE_PAGES.find((page) => page.name === name)?.title;
  return title ? `${title} (${name})` : name;
}
