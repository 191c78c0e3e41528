import type { StepRange } from "../../scene/read/timeline.ts";

interface Props {
  range: StepRange;
  lastStep: number;
  onChange(range: StepRange): void;
}

export function isValidRange({ first, last }: StepRange, lastStep: number): boolean {
  return Number.isInteger(first) && Number.isInteger(last) && first >= 0 && first <= last && last <= lastStep;
}

export function RangeFields({ range, lastStep, onChange }: Props) {
  const field = (end: keyof StepRange, label: string) => (
    <label>
      {label}{" "}
      <input
        type="number"
        min={0}
        max={lastStep}
        defaultValue={range[end]}
        onChange={(event) => onChange({ ...range, [end]: event.target.valueAsNumber })}
      />
    </label>
  );
  return (
    <div className="row">
      {field("first", "From step")}
      {field("last", "to step")}
      {!isValidRange(range, lastStep) && (
        <span className="error" role="alert">
          Give steps from 0 to {lastStep}, the lower one first.
        </span>
      )}
    </div>
  );
}
