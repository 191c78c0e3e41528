import type { Caption } from "../../../trace/recording.ts";
import type { Annotation } from "../../preprocess/tokenize.ts";

// Turns the comments before a statement into its captions and its note.

/** Joins `///` lines into captions. A heading starts a new one, and a gap between lines a new paragraph. */
export function captionsIn(annotations: Annotation[]): Caption[] {
  const captions: Caption[] = [];
  let previousLine = -1;
  for (const { kind, text, line } of annotations) {
    if (kind !== "caption") continue;
    const heading = /^#{1,6}\s+(.+)/.exec(text)?.[1];
    const open = captions.at(-1);
    if (heading) captions.push({ heading, text: "", line });
    else if (!open) captions.push({ text, line });
    else if (!open.text) open.text = text.trimStart();
    else open.text += `${line === previousLine + 1 ? "\n" : "\n\n"}${text}`;
    previousLine = line;
  }
  return captions;
}

/** The plain comment that leads a statement, as one line. */
export function noteIn(annotations: Annotation[]): string | undefined {
  const comments = annotations.filter(({ kind }) => kind === "comment");
  return comments.map(({ text }) => text).join(" ") || undefined;
}
