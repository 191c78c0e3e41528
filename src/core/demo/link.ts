import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { LIMITS } from "../memory/limits.ts";
import { problemWith } from "../program/limits.ts";
import { DEFAULT_NAME, isCppName, type ProgramFile } from "../trace/lines.ts";

/** A demo with what was typed into it. */
export interface Demo {
  /** The text of its first file. */
  source: string;
  /** What that is called, and the other sources, headers and data files. */
  name?: string;
  files?: ProgramFile[];
  /** The source whose `main` is run, if several have one. */
  main?: string;
  input: string;
  /** The input was closed, so that reading past it gives EOF. */
  inputEnds: boolean;
}

/** How a link opens its demo. */
export interface LinkView {
  step?: number;
  mode?: "present" | "embed";
  /** The range of steps that an embed plays. */
  from?: number;
  to?: number;
}

export class LinkError extends Error {}

/** A demo of one C file is still written as version 1, which every release can open. */
const VERSION = 2;
const CHECK_LENGTH = 6;
const EMPTY_HASH = 0x811c9dc5;
/** JSON can spell one character in six. */
const MOST_UNPACKED = 6 * (LIMITS.sourceBytes + LIMITS.inputBytes) + 64;
const MOST_UNPACKED_FILES = MOST_UNPACKED + 6 * LIMITS.programBytes;
/** Deflate expands at most about a thousandfold, so a slice this small cannot overshoot by much. */
const SLICE = 256;
const DAMAGED =
  "This link is damaged: part of it is missing or has changed. Ask for it again, and copy all of it.";
const TOO_LARGE = `This link holds more than the ${LIMITS.sourceBytes / 1024} KiB that a demo can be.`;

export function demoOf(source: string): Demo {
  return { source, input: "", inputEnds: false };
}

/** All of a demo's files, the first one too. */
export function filesOf({ source, name = DEFAULT_NAME, files = [] }: Demo): ProgramFile[] {
  return [{ name, text: source }, ...files];
}

export function withFiles({ input, inputEnds, main }: Demo, [first, ...files]: ProgramFile[]): Demo {
  const name = first.name === DEFAULT_NAME && files.length === 0 ? undefined : first.name;
  return {
    source: first.text,
    input,
    inputEnds,
    ...(name && { name }),
    ...(files.length > 0 && { files, main }),
  };
}

/** What `record` needs besides the first file's text and the input. */
export function recordOptionsOf({ name, files, main }: Demo): Pick<Demo, "name" | "files" | "main"> {
  return { name, files, main };
}

/** A file that is named as C++ must keep its name, since its text may be C too. */
export function versionOf({ name = "", files }: Demo): 1 | 2 {
  return files?.length || isCppName(name) ? 2 : 1;
}

/** Whether something that was stored has the fields that version 2 adds, as far as it has them, in their form. */
export function hasSoundFiles({ name, files = [], main }: Partial<Record<keyof Demo, unknown>>): boolean {
  const isFile = (file: Partial<ProgramFile> | null) =>
    typeof file?.name === "string" && typeof file.text === "string";
  return (
    [name, main].every((each) => each === undefined || typeof each === "string") &&
    Array.isArray(files) &&
    files.every(isFile)
  );
}

/** The fragment of a link, without its `#`. `docs/formats.md` describes it. */
export function encodeFragment(demo: Demo, { step, mode, from, to }: LinkView = {}): string {
  const { source, input, inputEnds } = demo;
  const version = versionOf(demo);
  const content = {
    source,
    input: input || undefined,
    inputEnds: inputEnds || undefined,
    ...(version > 1 && { ...recordOptionsOf(demo), files: demo.files ?? [] }),
  };
  const packed = deflateSync(strToU8(JSON.stringify(content)), { level: 9 });
  const data = btoa(strFromU8(packed, true)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const fields = Object.entries({ v: version, mode, step, from, to, demo: data + checksum(data) });
  return fields.flatMap(([key, value]) => (value === undefined ? [] : `${key}=${value}`)).join("&");
}

export function encodeLink(base: string, demo: Demo, view?: LinkView): string {
  return `${base.replace(/#.*/s, "")}#${encodeFragment(demo, view)}`;
}

/** Reads a link or its fragment. Undefined if it holds no demo; throws a `LinkError` if it is damaged. */
export function decodeLink(link: string): { demo: Demo; view: LinkView } | undefined {
  const fields = new URLSearchParams(repaired(link).replace(/^[^#]*#/, ""));
  if (!fields.has("v") && !fields.has("demo")) return undefined;
  if (Number(fields.get("v")) > VERSION)
    throw new LinkError(
      "This link was made by a newer Memstep. Reload the page, or open it where it was made.",
    );
  const data = checkedPart(fields.get("demo") ?? "");
  const version = fields.get("v");
  if ((version !== "1" && version !== "2") || !data) throw new LinkError(DAMAGED);
  const [step, from, to] = ["step", "from", "to"].map((key) => {
    const number = parseInt(fields.get(key) ?? "");
    return number >= 0 ? number : undefined;
  });
  const mode = (["present", "embed"] as const).find((each) => each === fields.get("mode"));
  return { demo: unpack(data, version === "2"), view: { step, mode, from, to } };
}

/** Undoes what mail does to a link: percent-encoding, HTML's `&amp;`, line breaks and quote marks. */
function repaired(link: string): string {
  let text = link;
  for (let round = 0; round < 3; round++)
    text = text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return text.replaceAll("&amp;", "&").replace(/[^!-~]|>/g, "");
}

function unpack(data: string, hasFiles: boolean): Demo {
  let fields: Partial<Record<keyof Demo, unknown>>;
  try {
    const packed = strToU8(atob(data.replaceAll("-", "+").replaceAll("_", "/")), true);
    const decoder = new TextDecoder();
    let json = "";
    const inflater = new Inflate((bytes) => (json += decoder.decode(bytes, { stream: true })));
    for (let start = 0; start < packed.length; start += SLICE) {
      inflater.push(packed.subarray(start, start + SLICE), start + SLICE >= packed.length);
      if (json.length > (hasFiles ? MOST_UNPACKED_FILES : MOST_UNPACKED)) throw new LinkError(TOO_LARGE);
    }
    fields = JSON.parse(json) ?? {};
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED);
  }
  const { source, input = "", inputEnds } = fields;
  if (typeof source !== "string" || typeof input !== "string") throw new LinkError(DAMAGED);
  if (source.length > LIMITS.sourceBytes || input.length > LIMITS.inputBytes) throw new LinkError(TOO_LARGE);
  const demo = { source, input, inputEnds: inputEnds === true };
  // The version is outside the checksum, so a link that has lost its 2 must not open as its first file alone.
  if (hasFiles !== Array.isArray(fields.files) || (hasFiles && !hasSoundFiles(fields)))
    throw new LinkError(DAMAGED);
  if (!hasFiles) return demo;
  const whole = { ...demo, ...recordOptionsOf(fields as Demo) };
  const problem = problemWith(filesOf(whole));
  if (problem) throw new LinkError(`This link cannot be opened. ${problem}`);
  return whole;
}

/** FNV-1a. It tells a cut or altered link from a whole one, and ends the link on a letter or digit. */
function checksum(text: string): string {
  return spelled(text.split("").reduce(mix, EMPTY_HASH));
}

/** The start of the text that its own checksum follows. What comes after is the rest of someone's sentence. */
function checkedPart(text: string): string | undefined {
  let part: string | undefined;
  let hash = EMPTY_HASH;
  for (let end = 1; end + CHECK_LENGTH <= text.length; end++) {
    hash = mix(hash, text[end - 1]);
    if (text.startsWith(spelled(hash), end)) part = text.slice(0, end);
  }
  return part;
}

function mix(hash: number, letter: string): number {
  return Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
}

function spelled(hash: number): string {
  return (hash >>> 1).toString(36).padStart(CHECK_LENGTH, "0");
}
