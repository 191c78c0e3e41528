import { LIMITS } from "../../core/memory/limits.ts";
import { replaceInput } from "../../store/drafts.ts";
import { getState, showDialog } from "../../store/store.ts";

export function InputForm() {
  const { input, inputEnds } = getState().draft.demo;
  const apply = (fields: FormData) => {
    replaceInput(String(fields.get("input")).replaceAll("\r\n", "\n"), fields.has("ends"));
    showDialog(undefined);
  };
  return (
    <form className="stacked" action={apply}>
      <label className="field">
        <span>What is typed, line by line. It travels with links and exports.</span>
        <textarea
          name="input"
          rows={10}
          defaultValue={input}
          maxLength={LIMITS.inputBytes - 1}
          spellCheck={false}
        />
      </label>
      <label>
        <input type="checkbox" name="ends" defaultChecked={inputEnds} /> The input ends here, so reading on
        gives <code>EOF</code>
      </label>
      <button type="submit" className="primary">
        Apply
      </button>
    </form>
  );
}
