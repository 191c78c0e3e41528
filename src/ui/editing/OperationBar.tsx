import type { DemoRecording } from "../../core/demo/record.ts";
import type { Action, Field } from "../../core/labs/lab.ts";
import { labNamed } from "../../core/labs/labs.ts";
import { typeName } from "../../core/memory/types.ts";
import { appendAndPlay } from "../../store/drafts.ts";
import { useStore } from "../../store/store.ts";
import { useRecording } from "../hooks.ts";

type VariableField = Field & { kind: "variable" };

export default function OperationBar() {
  const recording = useRecording();
  const isBroken = useStore((state) => state.problem !== undefined);
  const actions = recording ? labNamed(recording.lab).actions(recording.settings) : [];
  if (!recording) return null;
  if (actions.length === 0)
    return (
      <p className="hint">
        Paste your own C program over the script, or drop a <code>.c</code> file on the page.
      </p>
    );
  return (
    <fieldset aria-label="Operations" disabled={isBroken}>
      {actions.map((action) => (
        <Operation key={recording.lab + action.label} {...{ action, recording }} />
      ))}
    </fieldset>
  );
}

function Operation({ action, recording }: { action: Action; recording: DemoRecording }) {
  const run = (form: HTMLFormElement) => {
    const data = new FormData(form);
    const values = action.fields.map((_, index) => String(data.get(String(index))));
    const declarations = action.fields.flatMap((field) =>
      field.kind === "variable" && variablesFor(field, recording).length === 0
        ? field.declaration.replace(new RegExp(`\\b${field.fresh}\\b`), freshName(field, recording))
        : [],
    );
    const code = action.code(...values.map((value, index) => asC(action.fields[index], value)));
    appendAndPlay([...new Set(declarations), code].join("\n"));
  };
  return (
    <form
      className="operation"
      onSubmit={(event) => {
        event.preventDefault();
        run(event.currentTarget);
      }}
    >
      <button type="submit" title={`Add ${action.label} to the script and play it`}>
        {action.label}
      </button>
      {action.fields.map((field, index) => {
        const shared = {
          name: String(index),
          title: field.label,
          "aria-label": `${action.label}: ${field.label}`,
        };
        if (field.kind === "number")
          return (
            <input
              key={index}
              {...shared}
              type="number"
              required
              defaultValue={field.initial}
              min={field.least ?? -(2 ** 31)}
              max={field.most ?? 2 ** 31 - 1}
            />
          );
        if (field.kind === "text")
          return <input key={index} {...shared} defaultValue={field.initial} autoComplete="off" />;
        if (field.kind === "choice")
          return (
            <select key={index} {...shared} defaultValue={field.initial}>
              {field.options.map((option, value) => (
                <option key={value} value={value}>
                  {option}
                </option>
              ))}
            </select>
          );
        const names = variablesFor(field, recording);
        return (
          <select key={index} {...shared}>
            {(names.length > 0 ? names : [freshName(field, recording)]).map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        );
      })}
    </form>
  );
}

function asC({ kind }: Field, value: string): string {
  if (kind === "text") return JSON.stringify(value);
  return kind === "number" ? String(Number(value)) : value;
}

function globalsOf({ variables }: DemoRecording) {
  return variables.filter(({ origin, storage }) => origin === "user" && storage === "global");
}

function variablesFor({ type }: VariableField, recording: DemoRecording): string[] {
  return globalsOf(recording)
    .filter((variable) => typeName(variable.type) === type)
    .map(({ name }) => name);
}

function freshName({ fresh }: VariableField, recording: DemoRecording): string {
  const taken = new Set(globalsOf(recording).map(({ name }) => name));
  let name = fresh;
  for (let number = 2; taken.has(name); number++) name = fresh + number;
  return name;
}
