import { X } from "lucide-react";
import { useEffect, useRef } from "react";
import { withOverride } from "../../core/demo/pragmas.ts";
import { SHAPE_KINDS } from "../../core/trace/shape.ts";
import type { Chip } from "../../scene/model.ts";
import { editSource } from "../../store/drafts.ts";
import { getState } from "../../store/store.ts";
import { IconButton } from "../IconButton.tsx";

const ARRAY_KINDS = ["plain", ...SHAPE_KINDS.filter((kind) => kind !== "tree")] as const;
const STRUCT_KINDS = ["plain", "list", "tree", "pool"] as const;

/** The other ways to draw a structure. Choosing one writes `#pragma show` into the program. */
export default function Readings({ chip, onClose }: { chip: Chip; onClose(): void }) {
  const box = useRef<HTMLDialogElement>(null);
  useEffect(() => box.current?.focus({ preventScroll: true }), [chip]);
  const choose = (kind: Chip["kind"]) => {
    editSource(withOverride(getState().draft.demo.source, chip.name, kind));
    onClose();
  };
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions
    <dialog
      ref={box}
      open
      tabIndex={-1}
      className="overlay history"
      aria-label={`Show ${chip.name} as`}
      onKeyDown={({ key }) => key === "Escape" && onClose()}
    >
      <header>
        <h3>
          Show <code>{chip.name}</code> as
        </h3>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </header>
      {(chip.isArray ? ARRAY_KINDS : STRUCT_KINDS).map((kind) => (
        <button key={kind} type="button" aria-current={kind === chip.kind} onClick={() => choose(kind)}>
          {kind.replace("-", " ")}
        </button>
      ))}
    </dialog>
  );
}
