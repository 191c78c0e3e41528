// A line id names a line of one of a program's files: the file's index in its upper bits, and the line's number
// in the lower. Every token, site, variable and block holds one. In the first file it is just the line's number.
// An offset into a file's text is packed the same way.

/** No file has this many lines or characters. */
export const FILE_STRIDE = 2 ** 20;

/** One of a program's files. */
export interface ProgramFile {
  /** Its path within the program's folder, with forward slashes. */
  name: string;
  text: string;
  /** Each character of `text` stands for one byte. */
  isBinary?: boolean;
}

/** What a demo's first file is called if it has no name. */
export const DEFAULT_NAME = "main.c";

export function fileIndexOf(id: number): number {
  return Math.floor(id / FILE_STRIDE);
}

export function withinFile(id: number): number {
  return id % FILE_STRIDE;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function isSourceName(name: string): boolean {
  return /\.(c|cpp|cc|cxx)$/i.test(name);
}

export function isCppName(name: string): boolean {
  return /\.(cpp|cc|cxx)$/i.test(name);
}

/** Whether a file is a source or a header, and not data. */
export function isCodeName(name: string): boolean {
  return isSourceName(name) || /\.(h|hpp|hh|hxx|inc|tpp|inl|ipp)$/i.test(name);
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

/** Without `.`, doubled slashes, and the `..` that can be undone. */
export function normalised(path: string): string {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return parts.join("/");
}
