// Finds and clears the captions of a script that quote numbers, which a change of its settings can make false.

/** Lines of `///` in a row, other than headings. */
const CAPTION = /(?:^[ \t]*\/\/\/(?!\/|\s*#+ ).*(?:\n|$))+/gm;
/** Within a sentence, "one" is seldom a count. */
const NUMBER =
  /\d|^one\b|\b(?:no|none|zero|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|twenty)\b/i;

function wordsOf(caption: string): string {
  return caption.replace(/\s*^[ \t]*\/\/\/\s*/gm, " ").trim();
}

export function captionsWithNumbers(source: string): string[] {
  const captions = (source.match(CAPTION) ?? []).map(wordsOf);
  return [...new Set(captions.filter((words) => NUMBER.test(words)))];
}

/** Each leaves a bare `///`, which keeps the caption before it from running on in its place. */
export function withoutCaptions(source: string, unwanted: string[]): string {
  return source.replace(CAPTION, (caption) =>
    unwanted.includes(wordsOf(caption)) ? caption.replace(/(?<=\/\/\/)[^]*?(?=\n?$)/, "") : caption,
  );
}
