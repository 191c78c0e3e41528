import { autocompletion, type Completion, type CompletionContext, ifNotIn } from "@codemirror/autocomplete";
import { hoverTooltip } from "@codemirror/view";
import { labNamed } from "../../core/labs/labs.ts";
import { looseName } from "../../core/language/environment.ts";
import { isCppName } from "../../core/trace/lines.ts";
import { getState } from "../../store/store.ts";
import { CPP_WORDS, membersAfter } from "./cppWords.ts";

function operations(): (Completion & { info: string })[] {
  return labNamed(getState().draft.lab).operations.flatMap(({ usage, help }) => {
    const [, label, rest] = /^(\w{2,})(.*)/.exec(usage) ?? [];
    return label ? { label, detail: rest, info: help.replaceAll("`", ""), type: "function", boost: 1 } : [];
  });
}

function complete(context: CompletionContext) {
  const word = context.matchBefore(/[a-z_]\w*/i);
  const { stage, draft } = getState();
  const { variables = [], routines = [], isCpp = isCppName(draft.demo.name ?? "") } = stage?.recording ?? {};
  const from = word?.from ?? context.pos;
  const before = context.state.sliceDoc(context.state.doc.lineAt(from).from, from);
  const members = isCpp ? membersAfter(before, stage?.recording) : undefined;
  if (members) return { from, options: members.map((label) => ({ label })), validFor: /^\w*$/ };
  if (!word && !context.explicit) return null;
  const own = [
    ...variables.filter(({ origin }) => origin === "user"),
    ...routines.filter(({ module, isOperation }) => !module && isOperation),
  ];
  const known = operations();
  const names = [
    ...new Set([...own.map(({ name }) => name.replace(/^.*::|^~/, "")), ...(isCpp ? CPP_WORDS : [])]),
  ].filter((name) => /^[\w$]+$/.test(name) && !known.some(({ label }) => label === name));
  return {
    from,
    options: [...known, ...names.map((label) => ({ label }))],
    validFor: /^\w*$/,
  };
}

const helpOnHover = hoverTooltip(({ state }, position) => {
  const word = state.wordAt(position);
  const matches = word
    ? operations().filter(({ label }) => looseName(label) === looseName(state.sliceDoc(word.from, word.to)))
    : [];
  if (!word || matches.length === 0) return null;
  const dom = document.createElement("div");
  dom.className = "operation-help";
  dom.textContent = matches.map(({ label, detail, info }) => `${label}${detail}\n${info}`).join("\n\n");
  return { pos: word.from, end: word.to, above: true, create: () => ({ dom }) };
});

/** Completion of the lab's operations and the script's names, and help on hover. */
export const operationHelp = [
  autocompletion({ override: [ifNotIn(["LineComment", "BlockComment", "String"], complete)], icons: false }),
  helpOnHover,
];
