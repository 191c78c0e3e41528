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
  if (!recording || actions.length === 0) return null;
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
      {action.fields.map((field, index) => (
        <label key={index}>
          {/* Fields that look alike need their names. */}
          {field.kind === "number" &&
            action.fields.filter(({ kind }) => kind === "number").length > 1 &&
            field.label}
          <Control
            {...{ field, recording }}
            name={String(index)}
            title={field.label}
            aria-label={`${action.label}: ${field.label}`}
          />
        </label>
      ))}
    </form>
  );
}

interface ControlProps {
  field: Field;
  recording: DemoRecording;
  name: string;
  title: string;
}

function Control({ field, recording, ...shared }: ControlProps) {
  if (field.kind === "text") return <input {...shared} defaultValue={field.initial} autoComplete="off" />;
  if (field.kind === "number") {
    const { initial, least = -(2 ** 31), most = 2 ** 31 - 1 } = field;
    return <input {...shared} type="number" required defaultValue={initial} min={least} max={most} />;
  }
  if (field.kind === "choice")
    return (
      <select {...shared} defaultValue={field.initial}>
        {field.options.map((option, value) => (
          <option key={value} value={value}>
            {option}
          </option>
        ))}
      </select>
    );
  const names = variablesFor(field, recording);
  return (
    <select {...shared}>
      {(names.length > 0 ? names : [freshName(field, recording)]).map((name) => (
        <option key={name}>{name}</option>
      ))}
    </select>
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
