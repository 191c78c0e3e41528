import { LABS } from "../../core/labs/labs.ts";
import { openLab } from "../../store/drafts.ts";
import { useStore } from "../../store/store.ts";

export default function LabTabs() {
  const current = useStore((state) => state.draft.lab);
  return LABS.map(({ name, title }) => (
    <button key={name} type="button" aria-current={name === current} onClick={() => openLab(name)}>
      {title}
    </button>
  ));
}
