import { basename } from "node:path";
import MagicString from "magic-string";
import { parseSync, type Plugin, type Rolldown, Visitor } from "vite";

// A browser may remember for the life of a page that a module failed to load, and every module that
// imports it fails with it. Only another URL fetches it again, and a static import cannot change its URL.
// So this plugin sends each import of a late chunk, static or dynamic, through `store/loading.ts`.

/** What the user is told has failed, by the path of the chunk's main module. The first match counts. */
const PARTS: [RegExp, string][] = [
  [/LabTabs|\/core\//, "the list of labs"],
  [/OperationBar/, "the operation bar"],
  [/\/ui\/editing\/|codemirror/, "the editor"],
  [/Gallery/, "the lessons"],
  [/\/ui\/dialogs\/|\/ui\/files/, "a dialog"],
  [/Markdown|caption|micromark/, "the captions' formatting"],
  [/\/ui\/code\/|\/read\/(?:running|syntax)/, "the running code"],
  [/Track/, "the timeline's labels"],
  [/\/ui\/panes\//, "the panes' handles"],
  [/\/ui\/diagram\//, "the picture's details"],
  [/\/views\/|\/d3-/, "the picture's animation"],
  [/\/scene\//, "the picture"],
];

function partOf({ facadeModuleId, moduleIds }: Rolldown.OutputChunk): string {
  const path = facadeModuleId ?? moduleIds.at(-1) ?? "";
  return PARTS.find(([pattern]) => pattern.test(path))?.[1] ?? "a part of the page";
}

/**
 * Rewrites a chunk's imports of the late chunks, which are given as specifier and the part's name.
 * A static import becomes a top-level `await`, so it sees each export as it was when that chunk had run.
 */
export function withRetriableImports(code: string, late: Map<string, string>): string {
  const text = new MagicString(code);
  const call = (specifier: string) =>
    `memstepImport(${JSON.stringify(specifier)},${JSON.stringify(late.get(specifier))})`;
  const refuseReexport = ({ source }: { source: { value: string } | null }) => {
    if (source && late.has(source.value)) throw new Error(`A chunk re-exports from ${source.value}.`);
  };
  new Visitor({
    ImportExpression({ source, start, end }) {
      const specifier = code.slice(source.start + 1, source.end - 1);
      if (late.has(specifier)) text.overwrite(start, end, call(specifier));
    },
    ImportDeclaration({ source, specifiers, start, end }) {
      if (!late.has(source.value)) return;
      const loaded = `await ${call(source.value)}`;
      const bindings = specifiers.map((each) => {
        if (each.type === "ImportNamespaceSpecifier") return `${each.local.name}=${loaded}`;
        const name =
          each.type === "ImportSpecifier" ? code.slice(each.imported.start, each.imported.end) : "default";
        return `{${name}:${each.local.name}}=${loaded}`;
      });
      text.overwrite(start, end, bindings.length > 0 ? `const ${bindings.join()};` : `${loaded};`);
    },
    ExportAllDeclaration: refuseReexport,
    ExportNamedDeclaration: refuseReexport,
  }).visit(parseSync("chunk.js", code).program);
  return text.toString();
}

/** Lets the page fetch a chunk again after it failed to load, wherever the source says `import()`. */
export function retriable(): Plugin {
  return {
    name: "memstep:retriable",
    apply: "build",
    generateBundle: {
      // Vite reads the imports first, to preload each chunk's dependencies side by side.
      order: "post",
      handler(_, bundle) {
        const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
        const importsOf = (names: string[]) => {
          const reached = new Set(names);
          for (const name of reached)
            for (const next of chunks.find(({ fileName }) => fileName === name)?.imports ?? [])
              reached.add(next);
          return reached;
        };
        const early = importsOf(chunks.filter(({ isEntry }) => isEntry).map(({ fileName }) => fileName));
        const late = chunks.filter(({ fileName }) => !early.has(fileName));
        const circular = late.find(({ fileName, imports }) => importsOf(imports).has(fileName));
        if (circular) this.error(`${circular.fileName} imports itself, so it would wait for ever.`);
        const parts = new Map(late.map((chunk) => [`./${basename(chunk.fileName)}`, partOf(chunk)]));
        for (const chunk of chunks) chunk.code = withRetriableImports(chunk.code, parts);
      },
    },
  };
}
