import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { LIMITS } from "../memory/limits.ts";

/** A demo with what was typed into it. */
export interface Demo {
  source: string;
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

const VERSION = 1;
const CHECK_LENGTH = 6;
const EMPTY_HASH = 0x811c9dc5;
/** JSON can spell one character in six. */
const MOST_UNPACKED = 6 * (LIMITS.sourceBytes + LIMITS.inputBytes) + 64;
/** Deflate expands at most about a thousandfold, so a slice this small cannot overshoot by much. */
const SLICE = 256;
const DAMAGED =
  "This link is damaged: part of it is missing or has changed. Ask for it again, and copy all of it.";
const TOO_LARGE = `This link holds more than the ${LIMITS.sourceBytes / 1024} KiB that a demo can be.`;

export function demoOf(source: string): Demo {
  return { source, input: "", inputEnds: false };
}

/** The fragment of a link, without its `#`. `docs/formats.md` describes it. */
export function encodeFragment(
  { source, input, inputEnds }: Demo,
  { step, mode, from, to }: LinkView = {},
): string {
  const packed = deflateSync(
    strToU8(JSON.stringify({ source, input: input || undefined, inputEnds: inputEnds || undefined })),
    { level: 9 },
  );
  const data = btoa(strFromU8(packed, true)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const fields = Object.entries({ v: VERSION, mode, step, from, to, demo: data + checksum(data) });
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
  if (fields.get("v") !== String(VERSION) || !data) throw new LinkError(DAMAGED);
  const [step, from, to] = ["step", "from", "to"].map((key) => {
    const number = parseInt(fields.get(key) ?? "");
    return number >= 0 ? number : undefined;
  });
  const mode = (["present", "embed"] as const).find((each) => each === fields.get("mode"));
  return { demo: unpack(data), view: { step, mode, from, to } };
}

/** Undoes what mail does to a link: percent-encoding, HTML's `&amp;`, line breaks and quote marks. */
function repaired(link: string): string {
  let text = link;
  for (let round = 0; round < 3; round++)
    text = text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return text.replaceAll("&amp;", "&").replace(/[^!-~]|>/g, "");
}

function unpack(data: string): Demo {
  let fields: Partial<Record<keyof Demo, unknown>>;
  try {
    const packed = strToU8(atob(data.replaceAll("-", "+").replaceAll("_", "/")), true);
    const decoder = new TextDecoder();
    let json = "";
    const inflater = new Inflate((bytes) => (json += decoder.decode(bytes, { stream: true })));
    for (let start = 0; start < packed.length; start += SLICE) {
      inflater.push(packed.subarray(start, start + SLICE), start + SLICE >= packed.length);
      if (json.length > MOST_UNPACKED) throw new LinkError(TOO_LARGE);
    }
    fields = JSON.parse(json) ?? {};
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED);
  }
  const { source, input = "", inputEnds } = fields;
  if (typeof source !== "string" || typeof input !== "string") throw new LinkError(DAMAGED);
  if (source.length > LIMITS.sourceBytes || input.length > LIMITS.inputBytes) throw new LinkError(TOO_LARGE);
  return { source, input, inputEnds: inputEnds === true };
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
