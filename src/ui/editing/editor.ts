import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory, redo, undo } from "@codemirror/commands";
import { cpp } from "@codemirror/lang-cpp";
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { Annotation, EditorState, type Transaction } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { editShownFile, shownFileOf, undoFileChange } from "../../store/files.ts";
import { getState, type State, subscribe } from "../../store/store.ts";
import { operationHelp } from "./help.ts";
import { currentLine, revealCurrentLine, showCurrentLine, showProblems } from "./highlights.ts";
import { margin, showMarks } from "./margin.ts";

const fromStore = Annotation.define<boolean>();

function isPasteOverAll(transaction: Transaction): boolean {
  const { selection, doc } = transaction.startState;
  return transaction.isUserEvent("input.paste") && selection.main.to - selection.main.from === doc.length;
}

const EXTENSIONS = [
  margin,
  history(),
  cpp(),
  bracketMatching(),
  closeBrackets(),
  indentOnInput(),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.comment, class: "comment" },
      { tag: [tags.keyword, tags.processingInstruction, tags.standard(tags.typeName)], class: "keyword" },
      { tag: [tags.string, tags.number, tags.character, tags.bool], class: "literal" },
    ]),
  ),
  operationHelp,
  currentLine,
  keymap.of([
    { key: "Mod-z", run: undoFileChange },
    ...closeBracketsKeymap,
    ...defaultKeymap,
    ...historyKeymap,
  ]),
  EditorView.contentAttributes.of({ "aria-label": "Script editor", tabindex: "0" }),
  EditorView.updateListener.of(({ docChanged, state, transactions }) => {
    if (docChanged && !transactions.some((each) => each.annotation(fromStore)))
      editShownFile(state.doc.toString(), transactions.some(isPasteOverAll));
  }),
];

/** By draft and file, so that undo outlasts a visit to another file or lab, or a presentation. */
const states = new Map<string, EditorState>();

function keyOf(state: State): string {
  return `${state.draft.id} ${shownFileOf(state).name}`;
}

/** CodeMirror ends every line with a line feed, so a data file's other line ends stay only until it is edited. */
function textOf(state: State): string {
  const { text, isBinary } = shownFileOf(state);
  return isBinary ? "" : text.replace(/\r\n?/g, "\n");
}

function stateFor(state: State): EditorState {
  const kept = states.get(keyOf(state));
  const doc = textOf(state);
  return kept?.doc.toString() === doc ? kept : EditorState.create({ doc, extensions: EXTENSIONS });
}

/** CodeMirror, kept in step with the store. Its history also undoes the operation bar and the settings. */
export class Editor {
  private readonly view: EditorView;
  private readonly unsubscribe: () => void;
  /** A finding's card or a dragged pane can take the room that the current line was in. */
  private readonly resizes = new ResizeObserver(() => this.view.hasFocus || revealCurrentLine(this.view));
  private shownOpening = getState().openings;
  private shownName = shownFileOf(getState()).name;
  private shownKey = keyOf(getState());
  private frame = 0;
  /** Whether the current line may have left the view. Finding out takes a layout. */
  private hasScrolled = true;

  constructor(parent: HTMLElement) {
    this.view = new EditorView({ parent, state: stateFor(getState()) });
    this.follow(getState());
    // A change can come from within one of the view's own updates, which must end first.
    this.unsubscribe = subscribe((_, before) => queueMicrotask(() => this.follow(getState(), before)));
    addEventListener("keydown", this.undoFromOutside);
    this.resizes.observe(parent);
    this.view.scrollDOM.addEventListener("scroll", () => (this.hasScrolled = true));
  }

  undo(): void {
    if (!undoFileChange()) undo(this.view);
  }

  redo(): void {
    redo(this.view);
  }

  remove(): void {
    states.set(this.shownKey, this.view.state);
    removeEventListener("keydown", this.undoFromOutside);
    cancelAnimationFrame(this.frame);
    this.resizes.disconnect();
    this.unsubscribe();
    this.view.destroy();
  }

  private readonly undoFromOutside = (event: KeyboardEvent) => {
    const isTyping =
      event.target instanceof Element &&
      event.target.closest("input:not([type=range]), textarea, .cm-editor");
    if (isTyping || getState().dialog || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z")
      return;
    event.preventDefault();
    if (event.shiftKey) this.redo();
    else this.undo();
  };

  private follow(state: State, before?: State): void {
    const { view } = this;
    const { name } = shownFileOf(state);
    const isOther = state.openings !== this.shownOpening || name !== this.shownName;
    if (isOther) {
      states.set(this.shownKey, view.state);
      view.setState(stateFor(state));
    } else if (state.draft.demo !== before?.draft.demo) {
      this.replaceText(textOf(state));
    }
    [this.shownOpening, this.shownName, this.shownKey] = [state.openings, name, keyOf(state)];
    if (isOther || state.marks !== before?.marks) showMarks(view, getState());
    if (isOther || state.stage !== before?.stage || state.problem !== before?.problem)
      showProblems(view, state);
    const isSameRun = state.stage === before?.stage && state.problem === before?.problem;
    if (!isOther && isSameRun && state.step === before?.step) return;
    // The editor forces a layout when it changes, so it waits until the rest of the step is in place.
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => {
      const hasMoved = showCurrentLine(view, getState());
      if (!hasMoved && !isOther && !this.hasScrolled) return;
      this.hasScrolled = false;
      // A new recording of what is being typed must not scroll the cursor away.
      if (isOther || isSameRun || !view.hasFocus) revealCurrentLine(view);
    });
  }

  /** Changes only what differs, so that the cursor and the marks stay. */
  private replaceText(text: string): void {
    const old = this.view.state.doc.toString();
    if (old === text) return;
    let from = 0;
    while (old[from] === text[from]) from++;
    let kept = 0;
    while (kept < Math.min(old.length, text.length) - from && old.at(-1 - kept) === text.at(-1 - kept))
      kept++;
    this.view.dispatch({
      changes: { from, to: old.length - kept, insert: text.slice(from, text.length - kept) },
      annotations: [fromStore.of(true), isolateHistory.of("full")],
    });
  }
}
