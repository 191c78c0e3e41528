import type { DemoRecording } from "../../core/demo/record.ts";
import type { LabScene } from "../labScene.ts";
import { largest } from "../marks.ts";
import { heapIndexOf } from "../read/heapIndex.ts";
import type { Moment } from "../read/moment.ts";
import type { StepRange } from "../read/timeline.ts";
import type { Arranger } from "./block.ts";
import { fitFigure, type Fitted, type Space, withOpened } from "./fit.ts";
import { naturalHeight, panelWidth } from "./panel.ts";
import { samplesOf } from "./samples.ts";
import { Survey } from "./survey.ts";
import { windowsAround } from "./windows.ts";

// The layout of the figure. In go a recording, a step and the room; out come the places of all structures.
//
//   windows.ts   the steps that share a layout
//   samples.ts, survey.ts   what those steps hold
//   travelling.ts, or merge.ts and waiting.ts   a seat for each node
//   row.ts, tree.ts, table.ts   each structure as a block
//   fit.ts, pack.ts   the blocks, simplified until they fit
//
// A layout depends only on its window and the room, so any route to a step gives the same picture.

export interface Layout extends Fitted {
  window: StepRange;
  /** Where the blocks begin, beside the call stack. */
  origin: { x: number; y: number };
}

const MARGIN = 16;
const TOP = 8;
const REMEMBERED = 12;
/** A window this short is drawn even if it overflows, since moving at every step would be worse. */
const SHORT_WINDOW = 8;
const MOST_ACTIVE_IN_ONE_STEP = 12;

export class Planner {
  private readonly recording: DemoRecording;
  private readonly lab: LabScene;
  private readonly momentAt: (step: number) => Moment;
  private readonly recent = new Map<string, { layout: Layout; arrange: Arranger } | undefined>();
  private steadyScale = { space: "", scale: 1 };

  constructor(recording: DemoRecording, lab: LabScene, momentAt: (step: number) => Moment) {
    this.recording = recording;
    this.lab = lab;
    this.momentAt = momentAt;
  }

  /** It moves the replay. */
  layoutAt(step: number, space: Space, opened: Set<number>): Layout {
    const most = this.largestScale(space);
    const { layout, arrange } = this.search(step, {
      ...space,
      scales: space.scales.filter((scale) => scale <= most),
    });
    return opened.size > 0 ? { ...layout, ...withOpened(arrange, layout, opened) } : layout;
  }

  /** The scale of the run's fullest picture. Keeping to it spares the figure from shrinking bit by bit as it grows. */
  private largestScale(space: Space): number {
    const key = JSON.stringify(space);
    if (this.steadyScale.space !== key) {
      const { lastStep } = this.recording;
      const fullest = heapIndexOf(this.recording).fullestStep() ?? Math.max(lastStep - 1, 0);
      const { scale } = this.search(fullest, space).layout;
      this.steadyScale = { space: key, scale: Math.max(scale, space.naturalScale) };
    }
    return this.steadyScale.scale;
  }

  private search(step: number, space: Space) {
    const { recent } = this;
    for (const window of windowsAround(this.recording, step, this.lab.nodesTravel)) {
      const key = JSON.stringify([window, space]);
      const planned = recent.has(key) ? recent.get(key) : this.plan(window, space);
      recent.delete(key);
      recent.set(key, planned);
      if (recent.size > REMEMBERED) recent.delete(recent.keys().next().value ?? "");
      if (planned) return planned;
    }
    throw new Error("A window of one step is always accepted.");
  }

  private plan(window: StepRange, space: Space) {
    const { recording, lab } = this;
    const samples = samplesOf(recording, window, lab.nodesTravel)?.map((step) => {
      const moment = this.momentAt(step);
      return { moment, structure: lab.read(moment) };
    });
    const survey = samples && new Survey(recording, window, samples);
    const arrange = survey && lab.plan(survey);
    if (!survey || !arrange) return undefined;

    const panels = survey.samples.flatMap(({ structure }) => (structure.panel ? [structure.panel] : []));
    const origin = { x: MARGIN + (panels.length > 0 ? panelWidth(recording) + TOP : 0), y: TOP };
    const sidebar = { width: origin.x, top: TOP, height: largest(panels.map(naturalHeight)) };
    const length = window.last - window.first + 1;
    const active = survey.isCrowded
      ? new Set([...survey.active].slice(0, MOST_ACTIVE_IN_ONE_STEP))
      : survey.active;
    const fitted = fitFigure(arrange, active, space, sidebar);
    const hidesAction = survey.isCrowded && fitted.packing.blocks.some(({ block }) => block.isFolded);
    if (hidesAction && length > 1) return undefined;
    // A shorter window helps only if it is the action that takes the room.
    if (fitted.overflows && length > SHORT_WINDOW && !fitFigure(arrange, new Set(), space, sidebar).overflows)
      return undefined;
    return { layout: { ...fitted, window, origin }, arrange };
  }
}
