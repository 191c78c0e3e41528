import { formatPointer } from "../../core/memory/pointer.ts";
import type { ScrollTarget, Subject } from "../../scene/marks.ts";
import type { Chip, Opener } from "../../scene/model.ts";
import { partCovering } from "../../scene/read/changes.ts";
import { formatValue } from "../../scene/read/names.ts";
import type { Scene, Stage } from "../../scene/stage.ts";
import { useStore } from "../../store/store.ts";

interface Props {
  stage: Stage;
  step: number;
  scene: Scene;
  onInspect(subject: Subject): void;
  onChip(chip: Chip): void;
  onContainer(container: Opener): void;
  onScroll(target: ScrollTarget): void;
}

/** Both views as text, with controls for all that a pointer can do in them. */
export default function InWords({ stage, step, scene, onInspect, onChip, onContainer, onScroll }: Props) {
  const snapshot = stage.snapshot(step);
  const { groups } = scene.memory;
  const subjects = groups.flatMap(({ shapes }) =>
    shapes.flatMap((shape) => (shape.kind === "rect" && shape.subject) || []),
  );
  const isEditable = useStore(({ mode }) => mode !== "embed");
  const chips = isEditable ? scene.figure.groups.flatMap(({ chip }) => chip ?? []) : [];
  const containers = scene.figure.groups.flatMap(({ container }) => container ?? []);
  const stops = groups.flatMap(({ scrollTo }) => scrollTo ?? []);
  const strips = [...new Set(stops.map(({ strip }) => strip))].map((strip) =>
    stops.filter((stop) => stop.strip === strip),
  );
  return (
    <div className="overlay words">
      <ul>
        {scene.description.map((line, index) => (
          <li key={index}>{line}</li>
        ))}
      </ul>
      {chips.length > 0 && (
        <div className="choices">
          {chips.map((chip, index) => (
            <button key={index} type="button" onClick={() => onChip(chip)}>
              {chip.name} is shown as: {chip.text}
            </button>
          ))}
        </div>
      )}
      {containers.length > 0 && (
        <div className="choices">
          {containers.map((container, index) => (
            <button
              key={index}
              type="button"
              aria-pressed={container.isOpen}
              onClick={() => onContainer(container)}
            >
              The real blocks of {container.name}
            </button>
          ))}
        </div>
      )}
      <h3>Cells in the memory view</h3>
      {strips.map((own, index) => (
        <label key={own[0].strip}>
          Scroll memory{strips.length > 1 && `, row ${index + 1}`}{" "}
          <input
            type="range"
            max={own.length - 1}
            defaultValue={0}
            onChange={(event) => onScroll(own[event.target.valueAsNumber])}
          />
        </label>
      ))}
      <div className="choices">
        {subjects.map((subject, index) => {
          const part = partCovering(snapshot, subject.address);
          const place =
            part && !part.isOnHeap ? part.name : `${formatPointer(subject.address)} ${part?.name ?? ""}`;
          return (
            <button key={index} type="button" onClick={() => onInspect(subject)}>
              {place}
              {part && ` = ${formatValue(snapshot, part.address, part.type)}`}
            </button>
          );
        })}
      </div>
    </div>
  );
}
