import { micromark } from "micromark";

/** A caption's Markdown as safe HTML. Raw HTML stays text, and an image is reduced to its description. */
export function captionMarkup(markdown: string): string {
  return micromark(markdown, { extensions: [{ disable: { null: ["htmlFlow", "htmlText"] } }] })
    .replace(/<img src="[^"]*" alt="([^"]*)"[^>]*>/g, "$1")
    .replaceAll("<a href", '<a target="_blank" rel="noopener noreferrer" href');
}

const ENTITIES = new Map([
  ["&lt;", "<"],
  ["&gt;", ">"],
  ["&quot;", '"'],
  ["&amp;", "&"],
]);

/** A caption on one line, with backticks around code and no other markup. */
export function captionText(markdown: string): string {
  return captionMarkup(markdown)
    .replace(/<\/?code[^>]*>/g, "`")
    .replace(/<[^>]*>/g, "")
    .replace(/&\w+;/g, (entity) => ENTITIES.get(entity) ?? entity)
    .replace(/\s+/g, " ");
}
