import { useEffect, useState } from "react";
import { FONT_STYLES } from "../../export/fonts.ts";
import { PLAYER_FILES, playerPage } from "../../export/player.ts";
import { pngOf } from "../../export/raster.ts";
import { animatedGif, handout, type Job, MOST_FIGURES, zipOfSlides } from "../../export/sequence.ts";
import { Slides } from "../../export/slides.ts";
import { segmentsOf, type StepRange } from "../../scene/read/timeline.ts";
import type { Stage } from "../../scene/stage.ts";
import { getState, useStore } from "../../store/store.ts";
import { download, fileStem, titleIn } from "../files.ts";
import { AtThisStep } from "./AtThisStep.tsx";
import { isValidRange, RangeFields } from "./RangeFields.tsx";

interface Format {
  label: string;
  ending: string;
  make(job: Job): Promise<Blob>;
}

const slideOf = ({ stage, steps, theme }: Job) => new Slides(stage, theme).markup(steps[0], FONT_STYLES);

async function fetchText(path: string): Promise<string> {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`${path} is missing from this copy of Memstep.`);
  return response.text();
}

const PLAYER: Format = {
  label: "HTML player",
  ending: ".html",
  async make({ steps: [step] }) {
    const { demo } = getState().draft;
    const [script, styles] = await Promise.all([PLAYER_FILES.script, PLAYER_FILES.styles].map(fetchText));
    return new Blob([playerPage({ demo, step }, titleIn(demo.source), { script, styles })], {
      type: "text/html",
    });
  },
};
const PICTURES: Format[] = [
  { label: "SVG", ending: ".svg", make: async (job) => new Blob([slideOf(job)], { type: "image/svg+xml" }) },
  { label: "PNG", ending: ".png", make: (job) => pngOf(slideOf(job)) },
];
const SEQUENCES: Format[] = [
  { label: "Zip of PNG slides", ending: "-png.zip", make: (job) => zipOfSlides(job, "png") },
  { label: "Zip of SVG slides", ending: "-svg.zip", make: (job) => zipOfSlides(job, "svg") },
  { label: "Animated GIF", ending: ".gif", make: animatedGif },
  { label: "Handout to print", ending: "-handout.html", make: handout },
];

function stepsIn({ first, last }: StepRange, stage: Stage, byOperation: boolean): number[] {
  if (!byOperation)
    return Array.from({ length: Math.min(last - first, MOST_FIGURES) + 1 }, (_, index) => first + index);
  const ends = segmentsOf(stage.recording).map((segment) => segment.last);
  return [...ends.filter((end) => end >= first && end < last), last];
}

export function ShareExport() {
  const stage = useStore((state) => state.stage);
  const isCurrent = useStore(
    ({ problem, progress, wasCancelled }) => !problem && progress === undefined && !wasCancelled,
  );
  return stage && isCurrent ? (
    <ExportForm stage={stage} />
  ) : (
    <p>A demo can be exported once it has run without an error.</p>
  );
}

function ExportForm({ stage }: { stage: Stage }) {
  const { openingStep, lastStep, source } = stage.recording;
  const step = useStore((state) => state.step);
  const [isAtStep, setAtStep] = useState(false);
  const [range, setRange] = useState({ first: openingStep, last: lastStep });
  const [byOperation, setByOperation] = useState(false);
  const [running, setRunning] = useState<{ controller: AbortController; total: number }>();
  const [done, setDone] = useState(0);
  const [outcome, setOutcome] = useState("");
  useEffect(() => () => running?.controller.abort(), [running]);

  const run = async ({ ending, make }: Format, steps: number[], suffix: string) => {
    const controller = new AbortController();
    const name = fileStem(source) + suffix + ending;
    setRunning({ controller, total: steps.length });
    setDone(0);
    setOutcome("");
    try {
      download(
        name,
        await make({ stage, steps, theme: getState().theme, signal: controller.signal, onProgress: setDone }),
      );
      setOutcome(`Saved ${name}.`);
    } catch (error) {
      setOutcome(controller.signal.aborted ? "Cancelled." : `The export failed: ${(error as Error).message}`);
    }
    setRunning(undefined);
  };
  const buttons = (formats: Format[], steps: number[], suffix = "") => (
    <div className="row">
      {formats.map((format) => (
        <button
          key={format.label}
          type="button"
          disabled={running !== undefined || steps.length === 0 || steps.length > MOST_FIGURES}
          onClick={() => run(format, steps, suffix)}
        >
          {format.label}
        </button>
      ))}
    </div>
  );
  const steps = isValidRange(range, lastStep) ? stepsIn(range, stage, byOperation) : [];
  return (
    <div className="stacked">
      <h3>The whole demo, as one file that works with no network</h3>
      {buttons([PLAYER], [isAtStep ? step : stage.recording.openingStep])}
      <AtThisStep isChosen={isAtStep} onChange={setAtStep} />
      <h3>This step</h3>
      {buttons(PICTURES, [step], `-step-${step}`)}
      <h3>A range of steps</h3>
      <RangeFields {...{ range, lastStep }} onChange={setRange} />
      <div className="row">
        <select aria-label="Figures" onChange={(event) => setByOperation(event.target.selectedIndex === 1)}>
          <option>One figure per step</option>
          <option>One figure per operation</option>
        </select>
        {steps.length > MOST_FIGURES ? (
          <span className="error" role="alert">
            An export holds at most {MOST_FIGURES.toLocaleString("en")} figures. Narrow the range.
          </span>
        ) : (
          <span className="hint">{steps.length} in all</span>
        )}
      </div>
      {buttons(SEQUENCES, steps)}
      <div className="row export-status">
        {running && (
          <>
            <progress aria-label="Export" value={done} max={running.total} />
            <button type="button" onClick={() => running.controller.abort()}>
              Cancel
            </button>
          </>
        )}
        <output>{outcome}</output>
      </div>
    </div>
  );
}
