export interface Lesson {
  lab: string;
  /** For a lesson in C++, the name of its file. */
  name?: string;
  title: string;
  /** Markdown. */
  summary: string;
  source: string;
}

const FILES = import.meta.glob<string>("./*/*.{c,cpp}", { eager: true, query: "?raw", import: "default" });

export const LESSONS: Lesson[] = Object.entries(FILES)
  .toSorted(([a], [b]) => a.localeCompare(b, "en", { numeric: true }))
  .map(([path, source]) => {
    const [, title = path, summary = ""] = /\/\/\/ # (.*)\n\s*\/\/\/ (.*)/.exec(source) ?? [];
    const folder = path.split("/")[1];
    return {
      ...(folder === "cpp" ? { lab: "c", name: "main.cpp" } : { lab: folder }),
      title,
      summary,
      source,
    };
  });
