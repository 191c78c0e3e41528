import { useEffect } from "react";
import { LABS } from "../../core/labs/labs.ts";
import { openingOf } from "../../lessons/openings.ts";
import { openLab } from "../../store/drafts.ts";
import { useStore } from "../../store/store.ts";

export default function LabTabs() {
  const current = useStore((state) => state.draft.lab);
  useEffect(() => {
    document
      .querySelector('[aria-label="Labs"] [aria-current="true"]')
      ?.scrollIntoView({ block: "nearest", inline: "center" });
  }, [current]);
  return LABS.map(({ name, title }) => (
    <button
      key={name}
      type="button"
      aria-current={name === current}
      onClick={() => openLab(name, openingOf(name))}
    >
      {title}
    </button>
  ));
}
