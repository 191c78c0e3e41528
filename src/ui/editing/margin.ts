import { type EditorState, RangeSet, StateEffect, StateField } from "@codemirror/state";
import { EditorView, GutterMarker, gutterLineClass, keymap, lineNumbers } from "@codemirror/view";
import { filesOf } from "../../core/demo/link.ts";
import { shownFileOf } from "../../store/files.ts";
import { markedLines as linesIn, runToMark, setMarks, toggleMark } from "../../store/marks.ts";
import { getState, type State } from "../../store/store.ts";

// The editor's margin: line numbers, and the marks that a click there sets. The store holds the marks,
// and the editor's copy of them moves with the text.

const DOT = new (class extends GutterMarker {
  override elementClass = "marked";
})();

const setLines = StateEffect.define<number[]>();

/** The numbers of the marked lines. */
const markedLines = StateField.define<number[]>({
  create: () => [],
  update(lines, { effects, docChanged, changes, startState, newDoc }) {
    const set = effects.find((effect) => effect.is(setLines));
    if (set) return set.value.filter((line) => line <= newDoc.lines);
    if (!docChanged) return lines;
    const moved = lines.flatMap((number) => {
      const { from, to, text } = startState.doc.line(number);
      // A mark follows the line's first word, and goes when one change takes the line with a break beside it.
      let isDeleted = false;
      changes.iterChangedRanges((start, end) => {
        isDeleted ||= start <= from && end >= to && end - start > to - from;
      });
      return isDeleted ? [] : newDoc.lineAt(changes.mapPos(from + Math.max(text.search(/\S/), 0), 1)).number;
    });
    return [...new Set(moved)];
  },
  provide: (field) =>
    gutterLineClass.compute([field], (state) =>
      RangeSet.of(
        state.field(field).map((line) => DOT.range(state.doc.line(line).from)),
        true,
      ),
    ),
});

function placeOf(state: State) {
  const { name } = shownFileOf(state);
  return { module: "", file: name === filesOf(state.draft.demo)[0].name ? undefined : name };
}

function toggleAt({ doc }: EditorState, position: number): boolean {
  toggleMark(placeOf(getState()), doc.lineAt(position).number);
  return true;
}

function run(direction: 1 | -1): boolean {
  runToMark(direction);
  return true;
}

export const margin = [
  markedLines,
  lineNumbers({
    domEventHandlers: {
      mousedown: ({ state }, { from }, event) => (event as MouseEvent).button === 0 && toggleAt(state, from),
    },
  }),
  keymap.of([
    { key: "F9", run: ({ state }) => toggleAt(state, state.selection.main.head) },
    { key: "F8", run: () => run(1), shift: () => run(-1) },
  ]),
  EditorView.updateListener.of(({ docChanged, state, startState }) => {
    if (docChanged && startState.field(markedLines).length > 0)
      setMarks(placeOf(getState()), state.field(markedLines));
  }),
];

export function showMarks(view: EditorView, state: State): void {
  view.dispatch({ effects: setLines.of(linesIn(state.marks, placeOf(state))) });
}
