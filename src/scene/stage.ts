import type { DemoRecording } from "../core/demo/record.ts";
import { HOUSEKEEPING, WORD_SHIFT } from "../core/memory/log/writeLog.ts";
import { Replay } from "../core/trace/replay/replay.ts";
import { drawFigure, type Figure } from "./draw/figure.ts";
import { drawMemory, drawMemoryStrip, fitsBeneath } from "./draw/memory.ts";
import { type Framing, framingOf, scalesFor } from "./framing.ts";
import type { LabScene } from "./labScene.ts";
import type { CppPicture } from "./labs/cpp/picture.ts";
import { contentsOf } from "./layout/block.ts";
import type { Packing } from "./layout/pack.ts";
import { Planner } from "./layout/plan.ts";
import type { Drawing, Folded, Size } from "./marks.ts";
import type { Structure } from "./model.ts";
import { Snapshot } from "./read/snapshot.ts";
import type { StepRange } from "./read/timeline.ts";

// The picture of a recording. In go a step and the size of the panel, and out comes a scene: the figure and
// the memory view as plain data. `labs` reads a structure from memory, `layout` gives its nodes places
// (start at `layout/plan.ts`), and `draw` turns those into shapes (start at `draw/figure.ts`).

/** The panel that both views share, in pixels, and what the user has done to them. */
export interface Viewport extends Size {
  isPresenting?: boolean;
  /** By default it is open in a lab, if there is room. */
  isMemoryOpen?: boolean;
  scroll?: (number | undefined)[];
  opened?: Folded[];
  /** The keys of the containers that show their real blocks. */
  openContainers?: string[];
  largestScale?: number;
}

export interface Scene extends Pick<Figure, "nodes" | "links" | "description"> {
  title: string;
  figure: Drawing;
  framing: Framing;
  /** It is drawn to fill the panel's width, under the figure. */
  memory: Drawing;
  isMemoryOpen: boolean;
  counters: Record<string, number>;
  /** The steps over which the nodes stay where they are now. */
  window: StepRange;
}

/** A lab's scene is the file in `labs` that has the lab's name. `shapes.ts` is that of `c` and more. */
const LAB_SCENES = import.meta.glob<LabScene>("./labs/*.ts", { import: "scene" });
const RECENT_WRITES = 48;
const NO_CONTAINERS: string[] = [];

/** Shows one recording. What it gives for a step does not depend on the steps shown before. */
export class Stage {
  readonly recording: DemoRecording;
  private readonly replay: Replay;
  private readonly lab: LabScene;
  private readonly cpp: CppPicture | undefined;
  private readonly planner: Planner;
  /** The planner for the containers that were last open, since those change what there is to place. */
  private opening?: { key: string; planner: Planner };

  /** Only the scene of the recording's lab is loaded. */
  static async of(recording: DemoRecording): Promise<Stage> {
    const hasViews = recording.shapes.some((shape) =>
      shape.kind === "plain" ? shape.isSorted : shape.array || "storage" in shape,
    );
    const [lab, added] = await Promise.all([
      LAB_SCENES[`./labs/${hasViews ? "shapes" : recording.lab}.ts`](),
      recording.isCpp ? import("./labs/cpp/picture.ts") : undefined,
    ]);
    return new Stage(recording, lab, added?.cpp);
  }

  private constructor(recording: DemoRecording, lab: LabScene, cpp?: CppPicture) {
    this.recording = recording;
    this.replay = new Replay(recording);
    this.lab = lab;
    this.cpp = cpp;
    this.planner = new Planner(recording, lab, (step) => this.snapshot(step));
  }

  /** It is good only until the stage is next used. */
  snapshot(step: number, openContainers = NO_CONTAINERS): Snapshot {
    return new Snapshot(this.recording, this.replay, step, {
      nameOf: this.lab.nameOf,
      cpp: this.cpp,
      openContainers,
    });
  }

  scene(step: number, viewport: Viewport): Scene {
    const { lab, replay } = this;
    const { isPresenting = false, opened = [], scroll = [], largestScale = Infinity } = viewport;
    const snapshot = this.snapshot(step, viewport.openContainers);
    const structure = lab.read(snapshot);
    const { strips, counters } = structure;
    const focus = this.focusAt(snapshot);

    const { scales, naturalScale } = scalesFor(viewport, isPresenting);
    const panel = { width: viewport.width / naturalScale, height: viewport.height / naturalScale };
    const isMemoryOpen = viewport.isMemoryOpen ?? (!lab.startsWithMemoryClosed && fitsBeneath(strips, panel));
    const memory = (isMemoryOpen ? drawMemory : drawMemoryStrip)(snapshot, strips, {
      ...panel,
      scroll,
      focus,
    });

    const room = {
      width: viewport.width,
      height: Math.max(viewport.height - memory.height * naturalScale, 1),
    };
    const space = { ...room, naturalScale, scales: scales.filter((scale) => scale <= largestScale) };
    const openedNodes = new Set(opened.filter((each) => typeof each === "number"));
    const layout = this.plannerFor(viewport.openContainers).layoutAt(snapshot.step, space, openedNodes);
    replay.seek(step);
    const view = { width: room.width / layout.scale, height: room.height / layout.scale };
    const panelColumns = lab.panelColumns?.(this.recording, view.width) ?? 1;
    const { drawing, rectOf, ...rest } = drawFigure(
      snapshot,
      structure,
      layout,
      { ...view, panelColumns },
      new Set(opened),
    );

    // The view follows the fold that was opened last, unless all were opened. Otherwise it follows the action: in
    // the structures rather than in the frames.
    const isPicked = layout.unopened && hasClosedFold(layout.unopened, structure, openedNodes);
    const followed = [...(isPicked ? [...openedNodes].slice(-1) : []), ...focus.map(structure.nodeAt)];
    const overflows = drawing.width > view.width || drawing.height > view.height;
    const action = overflows ? followed.map(rectOf).find((rect) => rect && "form" in rect) : undefined;
    return {
      ...rest,
      title: lab.title ?? "As lists",
      figure: drawing,
      framing: framingOf(drawing, room, layout.scale, action),
      memory,
      isMemoryOpen,
      counters,
      window: layout.window,
    };
  }

  private plannerFor(openContainers = NO_CONTAINERS): Planner {
    if (openContainers.length === 0) return this.planner;
    const key = JSON.stringify(openContainers);
    if (this.opening?.key !== key)
      this.opening = {
        key,
        planner: new Planner(this.recording, this.lab, (step) => this.snapshot(step, openContainers)),
      };
    return this.opening.planner;
  }

  /** The addresses that matter most at a step, the latest first. */
  private focusAt(snapshot: Snapshot): number[] {
    const { steps, writes, findings } = this.recording;
    const { step } = snapshot;
    const end = steps.writeEnd[step];
    const written = [...writes.place.subarray(Math.max(end - RECENT_WRITES, steps.writeEnd[0]), end)]
      .filter((place) => !(place & HOUSEKEEPING))
      .map((place) => (place >>> WORD_SHIFT) * 4);
    const faults = findings.flatMap((finding) =>
      finding.step === step && finding.address ? [finding.address] : [],
    );
    const read = snapshot.reads.map(({ address }) => address);
    return [...faults, ...snapshot.writtenWords, ...read.toReversed(), ...written.toReversed()];
  }
}

function hasClosedFold({ blocks }: Packing, structure: Structure, opened: Set<Folded>): boolean {
  return contentsOf(blocks, structure).boxes.some(({ fold }) =>
    fold?.opens.some((node) => !opened.has(node)),
  );
}
