import type { DemoRecording } from "../../core/demo/record.ts";
import type { LabScene } from "../labScene.ts";
import { GRID, largest } from "../marks.ts";
import { heapIndexOf } from "../read/heapIndex.ts";
import type { Snapshot } from "../read/snapshot.ts";
import type { StepRange } from "../read/timeline.ts";
import { type Arranger, FULL_LIMIT, SHORT_WINDOW } from "./block.ts";
import { breaksIn, fitFigure, type Fitted, isFolded, type Margins, refitted, type Space } from "./fit.ts";
import type { Packing } from "./pack.ts";
import { naturalHeight, panelWidth } from "./panelSize.ts";
import { samplesOf } from "./windows/samples.ts";
import { Survey } from "./windows/survey.ts";
import { windowsAround } from "./windows/windows.ts";

// The layout of the figure. In go a recording, a step and the room; out come the places of all structures.
//
//   windows.ts                                  the steps that share a layout
//   samples.ts, survey.ts                       what those steps hold
//   travelling.ts, or merge.ts and waiting.ts   a seat for each node
//   row.ts, tree.ts, table.ts                   each structure as a block
//   fit.ts, pack.ts                             the blocks, simplified until they fit
//
// A layout depends only on its window and the room, so any route to a step gives the same picture.

export interface Layout extends Fitted {
  window: StepRange;
  margins: Margins;
  /** The structures lie under the call stack, not beside it. */
  isBelowStack: boolean;
  /** If the user has opened folds, the blocks as they would be otherwise. */
  unopened?: Packing;
}

/** What is settled once for a run, from a few of its pictures, so that the figure does not shrink or creep as it grows. */
interface Course extends Space {
  /** Where the structures begin if they lie under the call stack. */
  below?: number;
  /** How far down they are set otherwise, to look balanced. */
  drop: number;
}

interface Plan {
  layout: Layout;
  arrange: Arranger;
}

const MARGIN = 16;
const TOP = 8;
/** Besides its fullest step, a run is judged at these points of its length. */
const SHARES = [0.3, 0.6, 0.9];
const REMEMBERED = 20;
const MOST_ACTIVE_IN_ONE_STEP = 12;

export class Planner {
  private readonly recording: DemoRecording;
  private readonly lab: LabScene;
  private readonly snapshotAt: (step: number) => Snapshot;
  private readonly recent = new Map<string, Plan | undefined>();
  private readonly cuts = new Map<string, number[]>();
  private course?: { key: string; course: Course };

  constructor(recording: DemoRecording, lab: LabScene, snapshotAt: (step: number) => Snapshot) {
    this.recording = recording;
    this.lab = lab;
    this.snapshotAt = snapshotAt;
  }

  /** It moves the replay. */
  layoutAt(step: number, space: Space, opened: Set<number>): Layout {
    const key = JSON.stringify(space);
    if (this.course?.key !== key) this.course = { key, course: this.courseFor(space) };
    const { layout, arrange } = this.search(step, this.course.course);
    return opened.size > 0
      ? { ...layout, ...refitted(arrange, layout, { opened }), unopened: layout.packing }
      : layout;
  }

  private courseFor(space: Space): Course {
    const { recording, lab } = this;
    const { openingStep, lastStep } = recording;
    const fullest = heapIndexOf(recording).fullestStep() ?? Math.max(lastStep - 1, 0);
    const spread = SHARES.map((share) => Math.round(openingStep + (lastStep - openingStep) * share));
    const layoutsFor = (below?: number) =>
      [fullest, ...spread].map((step) => this.search(step, { ...space, below, drop: 0 }).layout);
    const scaleOf = (layouts: Layout[]) => Math.min(...layouts.map(({ scale }) => scale));
    const upTo = (scale: number) =>
      space.scales.filter((each) => each <= Math.max(scale, space.naturalScale));
    const beside = layoutsFor();
    // With only calls to show, a moderate scale leaves room for more of them.
    if (beside.every(({ packing }) => packing.blocks.length === 0))
      return { ...space, scales: upTo(space.naturalScale * 1.2), drop: 0 };
    const below = lab.tallestStack?.(recording);
    const drop = below ? Math.min(...beside.map(spareHeight)) / 4 : 0;

    // A wide, low structure such as a list is larger under a short stack, where it has the whole width.
    const under = below && below < space.height / space.naturalScale / 2 ? layoutsFor(below) : [];
    const breaks = (layouts: Layout[]) => largest(layouts.map(breaksIn));
    const isAsRich = under.every(
      ({ isBelowStack, fit }, index) =>
        isBelowStack && (fit.nodes !== "key" || beside[index].fit.nodes === "key"),
    );
    const isBetter =
      under.length > 0 &&
      isAsRich &&
      (breaks(beside) - breaks(under) || scaleOf(under) - scaleOf(beside) * 1.05) > 0;
    return isBetter
      ? { ...space, scales: upTo(scaleOf(under)), below, drop: 0 }
      : { ...space, scales: upTo(scaleOf(beside)), drop };
  }

  private search(step: number, course: Course): Plan {
    const { recent } = this;
    for (const whole of windowsAround(this.recording, step, this.lab.nodesTravel)) {
      const window = this.partAround(step, whole);
      const key = JSON.stringify([window, course]);
      const plan = recent.has(key) ? recent.get(key) : this.plan(window, course);
      recent.delete(key);
      recent.set(key, plan);
      if (recent.size > REMEMBERED) recent.delete(recent.keys().next().value ?? "");
      if (plan) return plan;
    }
    throw new Error("A window of one step is always accepted.");
  }

  /** The part of a window that holds a step, once the lab has cut it. */
  private partAround(step: number, window: StepRange): StepRange {
    const { lab } = this;
    const key = JSON.stringify(window);
    const cuts =
      this.cuts.get(key) ?? lab.cutsIn?.(this.recording, window, (at) => lab.read(this.snapshotAt(at))) ?? [];
    if (this.cuts.size > REMEMBERED) this.cuts.clear();
    this.cuts.set(key, cuts);
    return {
      first: cuts.findLast((cut) => cut <= step) ?? window.first,
      last: Math.min((cuts.find((cut) => cut > step) ?? Infinity) - 1, window.last),
    };
  }

  private plan(window: StepRange, course: Course): Plan | undefined {
    const { recording, lab } = this;
    const samples = samplesOf(recording, window, lab)?.map((step) => {
      const snapshot = this.snapshotAt(step);
      return { snapshot, structure: lab.read(snapshot) };
    });
    const survey = samples && new Survey(recording, window, samples);
    const arrange = survey && lab.plan(survey);
    if (!survey || !arrange) return undefined;
    const active = survey.isCrowded
      ? new Set([...survey.active].slice(0, MOST_ACTIVE_IN_ONE_STEP))
      : survey.active;
    const length = window.last - window.first + 1;
    const mayFold = !survey.isCrowded || length === 1;

    if (course.below) {
      const margins = { left: MARGIN, top: course.below, stackHeight: 0 };
      const fitted = fitFigure(arrange, active, course, margins, false);
      const isInView = (margins.top + fitted.packing.height) * fitted.scale <= course.height;
      if (isInView && !fitted.overflows && fitted.fit.limit === FULL_LIMIT && !isFolded(fitted))
        return { layout: { ...fitted, window, margins, isBelowStack: true }, arrange };
    }

    const panels = survey.samples.flatMap(({ structure }) => (structure.panel ? [structure.panel] : []));
    const left = MARGIN + (panels.length > 0 ? panelWidth(recording) + (lab.panelGap ?? GRID) : 0);
    const margins = { left, top: TOP, stackHeight: largest(panels.map(naturalHeight)) };
    const fitted = fitFigure(arrange, active, course, margins, mayFold);
    if (!mayFold && isFolded(fitted)) return undefined;
    // A shorter window helps only if it is the action that takes the room.
    if (
      fitted.overflows &&
      length > SHORT_WINDOW &&
      !refitted(arrange, fitted, { active: new Set() }).overflows
    )
      return undefined;
    const drop = Math.max(Math.min(course.drop, spareHeight(fitted)), 0);
    const dropped = { ...margins, top: TOP + drop - (drop % GRID) };
    return { layout: { ...fitted, window, margins: dropped, isBelowStack: false }, arrange };
  }
}

function spareHeight({ fit, packing }: Fitted): number {
  return fit.room.height - packing.height;
}
