export interface Lesson {
  lab: string;
  title: string;
  /** Markdown. */
  summary: string;
  source: string;
}

const FILES = import.meta.glob<string>("./*/*.c", { eager: true, query: "?raw", import: "default" });

export const LESSONS: Lesson[] = Object.entries(FILES)
  .toSorted(([a], [b]) => a.localeCompare(b, "en", { numeric: true }))
  .map(([path, source]) => {
    const [, title = path, summary = ""] = /\/\/\/ # (.*)\n\s*\/\/\/ (.*)/.exec(source) ?? [];
    return { lab: path.split("/")[1], title, summary, source };
  });
