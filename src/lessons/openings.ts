/** Each lab opens on its first lesson. They are apart from the rest, which load later. */
const OPENINGS = import.meta.glob<string>("./*/1-*.c", { eager: true, query: "?raw", import: "default" });

export function openingOf(lab: string): string {
  return (
    Object.entries(OPENINGS).find(([path]) => path.startsWith(`./${lab}/`))?.[1] ?? `#pragma lab ${lab}\n`
  );
}
