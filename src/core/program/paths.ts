import { SourceError, type Position, suggestion } from "../language/sourceError.ts";
import { baseName, folderOf, normalised, type ProgramFile } from "../trace/lines.ts";

/**
 * The index of the file that an `#include` means: the one beside the includer, or else the one whose path ends
 * the same way, or else that again ignoring case and the kind of slash. Course folders are often rearranged
 * after they were built, so a folder in the path that the program lacks is passed over too.
 */
export function findIncluded(
  files: ProgramFile[],
  includer: string,
  written: string,
  at: Position,
): number | undefined {
  const loosely = (path: string) => normalised(path.replaceAll("\\", "/").toLowerCase());
  const endsAlike = (name: string, path: string) => `/${name}`.endsWith(`/${path.replace(/^(\.\.\/)+/, "")}`);
  const tests = [
    (name: string) => name === normalised(folderOf(includer) + written),
    (name: string) => endsAlike(name, normalised(written)),
    (name: string) => loosely(name) === loosely(folderOf(includer) + written),
    (name: string) => endsAlike(loosely(name), loosely(written)),
    (name: string) => !written.startsWith("sys/") && baseName(loosely(name)) === baseName(loosely(written)),
  ];
  for (const fits of tests) {
    const [first, second] = files.filter(({ name, isBinary }) => !isBinary && fits(name));
    if (second)
      throw new SourceError(
        `\`${written}\` could be \`${first.name}\` or \`${second.name}\`. Give more of its path, or remove one of them.`,
        at,
      );
    if (first) return files.indexOf(first);
  }
  return undefined;
}

export function nearestFile(written: string, files: { name: string }[]): string {
  return suggestion(
    baseName(written.replaceAll("\\", "/")),
    files.map(({ name }) => baseName(name)),
  );
}
