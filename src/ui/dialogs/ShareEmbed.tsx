import { useState } from "react";
import { encodeLink } from "../../core/demo/link.ts";
import { element } from "../../views/markup.ts";
import { useStore } from "../../store/store.ts";
import { titleIn } from "../files.ts";
import { useRecording } from "../hooks.ts";
import { AtThisStep } from "./AtThisStep.tsx";
import { Copyable } from "./Copyable.tsx";
import { isValidRange, RangeFields } from "./RangeFields.tsx";

export function ShareEmbed() {
  const demo = useStore(({ draft }) => draft.demo);
  const { openingStep = 0, lastStep = 0 } = useRecording() ?? {};
  const step = useStore((state) => state.step);
  const [isAtStep, setAtStep] = useState(false);
  const [hasRange, setHasRange] = useState(false);
  const [range, setRange] = useState({ first: openingStep, last: lastStep });
  const steps = hasRange && isValidRange(range, lastStep) ? { from: range.first, to: range.last } : {};
  const src = encodeLink(location.href, demo, { mode: "embed", step: isAtStep ? step : undefined, ...steps });
  const snippet = element("iframe", {
    src,
    title: titleIn(demo.source),
    width: "100%",
    height: 640,
    style: "border: 0",
  }).replaceAll("&#38;", "&amp;");
  return (
    <div className="stacked">
      <p>Paste this into a course page. It shows the picture, the caption and the controls.</p>
      <AtThisStep isChosen={isAtStep} onChange={setAtStep} />
      <label>
        <input type="checkbox" checked={hasRange} onChange={() => setHasRange(!hasRange)} /> Only a range of
        steps
      </label>
      {hasRange && <RangeFields {...{ range, lastStep }} onChange={setRange} />}
      <Copyable name="Snippet" text={snippet} rows={6} />
    </div>
  );
}
