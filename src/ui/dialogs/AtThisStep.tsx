import { useStore } from "../../store/store.ts";

export function AtThisStep({ isChosen, onChange }: { isChosen: boolean; onChange(isChosen: boolean): void }) {
  const step = useStore((state) => state.step);
  return (
    <label>
      <input type="checkbox" checked={isChosen} onChange={() => onChange(!isChosen)} /> Open at this step (
      {step.toLocaleString("en")})
    </label>
  );
}
