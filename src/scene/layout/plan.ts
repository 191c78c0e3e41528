import type { DemoRecording } from "../../core/demo/record.ts";
import { WORD_SHIFT } from "../../core/memory/loggedImage.ts";
import type { Replay } from "../../core/trace/replay.ts";
import { nodeWidth } from "../draw/node.ts";
import { panelHeight } from "../draw/panel.ts";
import type { LabScene, Row, Structure } from "../model.ts";
import { Moment } from "../read/moment.ts";
import { tagsAt } from "../read/tags.ts";
import type { StepRange } from "../read/timeline.ts";
import { holdsAny, isLong, type Seat, seatsOf, worthShowing } from "./fold.ts";
import { type Bench, mergeTravelling, mergeWaiting, reshapesTree } from "./seating.ts";
import { keySteps, stillWindow } from "./windows.ts";

/** The seats for a window of steps. It depends only on the window, so any route to a step gives the same picture. */
export interface Plan {
  window: StepRange;
  benches: Bench[];
  firstSeats: Map<number, Seat>;
  /** The widest that each node gets. */
  widths: Map<number, number>;
  /** What each node follows in its row once the window is over. */
  finalNeighbours: Map<number, number>;
  panelHeight: number;
  shown: Set<number>;
  omittedRows: number;
}

/** A window in which too much of a large structure is touched, or a tree rotates, gives way to a shorter one. */
const WINDOW_LENGTHS = [400, 40, 8, 1];
const SHORT_WINDOW = 8;
/** Height is what a screen lacks, so a folded tree with more levels gives up even a short window. */
const MOST_LEVELS = 6;
const MOST_ACTIVE = 10;
const MOST_ROWS = 12;
const MOST_WRITES = 4096;

export class Planner {
  private readonly recording: DemoRecording;
  private readonly replay: Replay;
  private readonly lab: LabScene;
  private readonly recent = new Map<string, Plan | undefined>();

  constructor(recording: DemoRecording, replay: Replay, lab: LabScene) {
    this.recording = recording;
    this.replay = replay;
    this.lab = lab;
  }

  /** It moves the replay. */
  planFor(step: number): Plan {
    for (const length of WINDOW_LENGTHS) {
      const window = stillWindow(this.recording, step, length, this.lab.nodesTravel);
      const key = `${window.first} ${window.last} ${length}`;
      if (!this.recent.has(key)) this.recent.set(key, this.plan(window, length));
      const plan = this.recent.get(key);
      if (this.recent.size > 8) this.recent.delete(this.recent.keys().next().value ?? "");
      if (plan) return plan;
    }
    throw new Error("The shortest window is always accepted.");
  }

  private plan(window: StepRange, length: number): Plan | undefined {
    const isShort = length <= SHORT_WINDOW;
    const active = new Set<number>();
    const frames = [];
    for (const step of keySteps(this.recording, window).toReversed()) {
      const moment = new Moment(this.recording, this.replay, step);
      const structure = this.lab.read(moment);
      this.addTouched(active, window, structure);
      if (active.size > mostActiveIn(structure.rows) && !isShort) return undefined;
      for (const { target, isShadowed } of tagsAt(moment, structure))
        if (target.node !== undefined && !isShadowed) active.add(target.node);
      for (const { lines } of structure.panel ?? [])
        for (const { cell } of lines) if (cell.link?.node !== undefined) active.add(cell.link.node);
      frames.unshift({ step, structure });
    }
    const focus = new Set([...active].slice(0, MOST_ACTIVE * 3));
    const kept = new Set(
      frames.flatMap(({ structure }) => rowsToShow(structure.rows, focus).map(({ key }) => key)),
    );
    const rowsOf = ({ rows }: Structure) => rows.filter(({ key }) => kept.has(key));
    const shown = new Set(
      frames.flatMap(({ structure }) => rowsOf(structure).flatMap((row) => worthShowing(row, focus))),
    );

    const plan: Plan = {
      window,
      shown,
      benches: [],
      firstSeats: new Map(),
      widths: new Map(),
      finalNeighbours: new Map(),
      panelHeight: 0,
      omittedRows: 0,
    };
    for (const { step, structure } of frames) {
      this.replay.seek(step);
      const benches = rowsOf(structure).map((row) => ({ row, seats: seatsOf(row, shown) }));
      if (!isShort && reshapesTree(plan.benches, benches)) return undefined;
      plan.benches =
        plan.benches.length === 0
          ? benches
          : (this.lab.nodesTravel ? mergeTravelling : mergeWaiting)(plan.benches, benches);
      if (!this.lab.nodesTravel) plan.firstSeats.clear();
      for (const seat of plan.benches.flatMap(({ seats }) => seats))
        if (!plan.firstSeats.has(seat.id)) plan.firstSeats.set(seat.id, seat);
      plan.omittedRows = structure.rows.length - benches.length;
      plan.panelHeight = Math.max(plan.panelHeight, panelHeight(structure.panel));
      for (const { seats } of benches) {
        seats.forEach(({ id }, index) => {
          const look = id >= 0 ? structure.look(id) : undefined;
          if (look) plan.widths.set(id, Math.max(plan.widths.get(id) ?? 0, nodeWidth(look)));
          plan.finalNeighbours.set(id, seats[index - 1]?.id ?? NaN);
        });
      }
    }
    return length > 1 && plan.benches.some(isTooTall) ? undefined : plan;
  }

  private addTouched(active: Set<number>, { first, last }: StepRange, structure: Structure): void {
    const { steps, writes } = this.recording;
    if (first === 0 && last === 0) return;
    const end = steps.writeEnd[last];
    for (
      let write = Math.max(steps.writeEnd[Math.max(first - 1, 0)], end - MOST_WRITES);
      write < end;
      write++
    ) {
      const nodes = [
        structure.nodeAt((writes.place[write] >>> WORD_SHIFT) * 4),
        structure.mentionedBy(writes.after[write]),
      ];
      for (const node of nodes) if (node !== undefined) active.add(node);
      if (active.size > MOST_ACTIVE * 3) return;
    }
  }
}

function isTooTall({ row, seats }: Bench): boolean {
  return isLong(row) && new Set(seats.map(({ depth }) => depth)).size > MOST_LEVELS;
}

function mostActiveIn(rows: Row[]): number {
  return rows.some((row) => isLong(row) && !row.limit) || rows.length > MOST_ROWS ? MOST_ACTIVE : Infinity;
}

function rowsToShow(rows: Row[], active: Set<number>): Row[] {
  if (rows.length <= MOST_ROWS) return rows;
  const busy = rows.filter((row) => holdsAny(row, active)).slice(0, MOST_ROWS - 3);
  return [...rows.slice(0, MOST_ROWS - 2 - busy.length), ...busy, ...rows.slice(-1)];
}
