import type { Finding } from "../trace/findings/findings.ts";

const MOST_LINES = 5;

/** Shows the reads of one unset variable as one warning, which names and links to the later ones. */
export function withoutUnsetRepeats(findings: Finding[]): Finding[] {
  const groups = new Map<string | Finding, Finding[]>();
  for (const finding of findings) {
    const { kind, severity, message, address, related } = finding;
    // The stack is used again, so the declaration's step tells two variables at one address apart.
    const isUnset = kind === "uninitialised-read" && severity === "warning" && related.length > 0;
    const key = isUnset && address !== undefined ? `${address} ${related[0].step} ${message}` : finding;
    groups.set(key, [...(groups.get(key) ?? []), finding]);
  }
  return [...groups.values()].map(([first, ...repeats]) => {
    if (repeats.length === 0) return first;
    const named = repeats.slice(0, MOST_LINES);
    const places = named.map(({ line }) => `line ${line}`);
    if (repeats.length > named.length) places.push(`${repeats.length - named.length} more`);
    return {
      ...first,
      message: `${first.message} The same happens on ${new Intl.ListFormat("en-GB").format(places)}.`,
      related: [
        ...first.related,
        ...named.map(({ line, step }) => ({ label: `Again on line ${line}`, step })),
      ],
    };
  });
}
