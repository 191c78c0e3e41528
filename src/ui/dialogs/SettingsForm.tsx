import { useState } from "react";
import { readPragmas, withSettings } from "../../core/demo/pragmas.ts";
import type { Settings } from "../../core/labs/lab.ts";
import { labNamed, LABS } from "../../core/labs/labs.ts";
import { withoutCaptions } from "../../lessons/captions.ts";
import { editSource } from "../../store/drafts.ts";
import { getState, showDialog } from "../../store/store.ts";
import { StaleCaptions } from "./StaleCaptions.tsx";

/** While the `#pragma` line is in error, the form starts from the last settings that ran. */
function currentSettings(source: string): Settings {
  try {
    return readPragmas([{ name: "", text: source }], [0], LABS).settings;
  } catch {
    return getState().stage?.recording.settings ?? {};
  }
}

export default function SettingsForm() {
  const { lab: labName, demo } = getState().draft;
  const lab = labNamed(labName);
  const current = currentSettings(demo.source);
  const [isResized, setResized] = useState(false);
  const compare = (fields: FormData) =>
    setResized(
      lab.settings.some(({ name, kind }) => kind !== "text" && Number(fields.get(name)) !== current[name]),
    );
  const apply = (fields: FormData) => {
    const entries = lab.settings.map(({ name, kind }) => [
      name,
      (kind === "text" ? String : Number)(fields.get(name)),
    ]);
    const source = withoutCaptions(demo.source, fields.getAll("stale").map(String));
    editSource(withSettings(source, lab, Object.fromEntries(entries)));
    showDialog(undefined);
  };
  return (
    <form className="stacked" action={apply} onChange={(event) => compare(new FormData(event.currentTarget))}>
      {lab.settings.map((setting) => {
        const shared = { name: setting.name, defaultValue: current[setting.name] ?? setting.fallback };
        return (
          <label key={setting.name} className="field">
            <span>{setting.label}</span>
            {setting.kind === "text" ? (
              <input {...shared} />
            ) : (
              <input
                {...shared}
                type="number"
                required
                min={setting.least}
                max={setting.most}
                step={setting.isEven ? 2 : 1}
              />
            )}
          </label>
        );
      })}
      <p className="hint">
        These are written into the script's <code>#pragma lab</code> line.
      </p>
      {isResized && <StaleCaptions source={demo.source} lab={labName} />}
      <button type="submit" className="primary">
        Apply
      </button>
    </form>
  );
}
