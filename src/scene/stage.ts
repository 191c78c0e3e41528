import type { DemoRecording } from "../core/demo/record.ts";
import { HOUSEKEEPING, WORD_SHIFT } from "../core/memory/loggedImage.ts";
import { Replay } from "../core/trace/replay.ts";
import { drawLists } from "./draw/lists.ts";
import { drawMemory, memoryHeight } from "./draw/memory.ts";
import { type Layout, place, type Size } from "./layout/place.ts";
import { Planner } from "./layout/plan.ts";
import type { Drawing } from "./marks.ts";
import type { LabScene, Link } from "./model.ts";
import { Moment } from "./read/moment.ts";

/** The room for both views. The memory view is drawn to fill its width, and the lists get the rest. */
export interface Viewport extends Size {
  scroll?: (number | undefined)[];
  hidesMemory?: boolean;
}

export interface Scene {
  title: string;
  lists: Drawing;
  memory: Drawing;
  counters: Record<string, number>;
  /** The nodes on screen, and the links between them. */
  nodes: { node: number; name: string }[];
  links: Link[];
  /** The picture in words, a line for each row. */
  description: string[];
}

/** A lab's scene is the file in `labs` that has the lab's name. */
const LAB_SCENES = import.meta.glob<LabScene>("./labs/*.ts", { import: "scene" });
const MEMORY_SHARE = 0.38;
const RECENT_WRITES = 48;

/** Shows one recording. What it gives for a step does not depend on the steps shown before. */
export class Stage {
  readonly recording: DemoRecording;
  private readonly replay: Replay;
  private readonly lab: LabScene;
  private readonly planner: Planner;

  /** Only the scene of the recording's lab is loaded. */
  static async of(recording: DemoRecording): Promise<Stage> {
    return new Stage(recording, await LAB_SCENES[`./labs/${recording.lab}.ts`]());
  }

  private constructor(recording: DemoRecording, lab: LabScene) {
    this.recording = recording;
    this.replay = new Replay(recording);
    this.lab = lab;
    this.planner = new Planner(recording, this.replay, this.lab);
  }

  /** It is good only until the stage is next used. */
  moment(step: number): Moment {
    return new Moment(this.recording, this.replay, step);
  }

  scene(step: number, viewport: Viewport): Scene {
    const plan = this.planner.planFor(step);
    const moment = this.moment(step);
    const structure = this.lab.read(moment);
    const strips = viewport.hidesMemory ? [] : structure.strips;
    const height = memoryHeight(strips);
    const memoryScale = Math.min((viewport.height * MEMORY_SHARE) / height, 1);
    const memory = drawMemory(moment, strips, {
      width: viewport.width / memoryScale,
      scroll: viewport.scroll ?? [],
      focus: this.focusAt(step),
    });
    const room = { width: viewport.width, height: viewport.height - height * memoryScale };
    const layout = place(plan, structure, this.lab.nodesTravel, room);
    const { drawing, links } = drawLists(moment, structure, layout);
    const lines = structure.panel?.flatMap((frame) => frame.lines) ?? [];
    const nodes = layout.rows
      .flatMap(({ seats }) => seats)
      .flatMap(({ seat, look }) => (look ? [{ node: seat.id, name: look.name }] : []));
    const frames = (structure.panel ?? []).map(
      ({ title, lines: own }) =>
        `${title}: ${own.map(({ name, cell }) => `${name} is ${cell.text}`).join(", ") || "no variables"}.`,
    );
    return {
      title: this.lab.title ?? "As lists",
      lists: drawing,
      memory,
      counters: structure.counters,
      nodes: [
        ...nodes,
        ...lines.flatMap(({ node, name }) =>
          node !== undefined && links.some((link) => link.node === node) ? { node, name } : [],
        ),
      ],
      links,
      description: [...frames, ...describeRows(layout)],
    };
  }

  private focusAt(step: number): number[] {
    const { steps, writes, findings } = this.recording;
    const end = steps.writeEnd[step];
    const places = writes.place
      .subarray(Math.max(end - RECENT_WRITES, steps.writeEnd[0]), end)
      .filter((each) => !(each & HOUSEKEEPING));
    const faults = findings.flatMap((finding) =>
      finding.step === step && finding.address ? [finding.address] : [],
    );
    return [...faults, ...[...places].toReversed().map((each) => (each >>> WORD_SHIFT) * 4)];
  }
}

function describeRows({ rows }: Layout): string[] {
  return rows.flatMap(({ row, seats, isPresent }) => {
    const names = seats.map(
      ({ look, seat }) => look?.name ?? `${(seat.fold?.to ?? 0) - (seat.fold?.from ?? 0)} more`,
    );
    if (!isPresent && names.length === 0) return [];
    return `${row.label || (row.depths ? "Tree, in order" : "Row")}${row.note ? ` (${row.note})` : ""}: ${names.join("; ") || "empty"}.`;
  });
}
