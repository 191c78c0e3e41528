import { largest, type Rect, roundUp, SMALL_TEXT, text, textWidth } from "../../marks.ts";
import { linksOf, type Look, type Row, type Structure } from "../../model.ts";
import { type Block, type Box, type Contents, type Form, keyOfNode, TAG_ROOM } from "../block.ts";
import type { Seat } from "./fold.ts";
import { foldWidth, LABEL_TEXT, largestSize, NOTE_TEXT, nodeSize } from "../measure.ts";

// Lays a row out from left to right. A long one wraps like text, so that every node keeps its cells in one
// order, and an arrow leads from the end of each line to the start of the next.

export interface RowPlan {
  /** The row as it was first seen. */
  row: Row;
  seats: Seat[];
  form: Form;
  looksOf(node: number): Look[];
  /** Where its first node begins. A label ends just before. */
  indent: number;
  width: number;
  /** The longest note that it gets. */
  note?: string;
  isFolded: boolean;
  isSpacious?: boolean;
  /** The row at one step, and the seats that are taken then. */
  now(structure: Structure): { row?: Row; isTaken(seat: Seat): boolean };
}

export interface PlacedSeat extends Rect {
  seat: Seat;
  captionWidth?: number;
}

/** Room for an arrow to turn before the first node and after the last. */
export const TURN = 24;
const CAPTION_ROOM = 16;
const LANE = 8;

export function labelWidth({ label = "", anchor }: Row): number {
  if (!label) return 0;
  return anchor ? nodeSize(anchorLook(label), "plain").width : roundUp(textWidth(label, LABEL_TEXT));
}

export function rowBlock(plan: RowPlan): Block {
  const { row, seats, form, looksOf, indent } = plan;
  const looks = seats.flatMap(({ id }) => looksOf(id));
  const height = largestSize(looks, form).height;
  const isDouble = looks.some((look) => linksOf(look).some(({ role }) => role === "prev"));
  const gap = row.isLoose ? 24 : row.isRing ? 40 : 32;
  const spare = plan.isSpacious ? 2 * LANE : 0;
  const below =
    (looks.some(({ caption }) => caption) ? CAPTION_ROOM : 0) + LANE * (row.isRing ? 2 : 1) + spare;
  const pitch = TAG_ROOM + height + below + (row.isLoose ? 0 : LANE * (isDouble ? 2 : 1) + spare);

  const placed: PlacedSeat[] = [];
  let [x, y, right] = [indent, TAG_ROOM + (row.isRing || spare ? LANE : 0), indent];
  for (const seat of seats) {
    const own = looksOf(seat.id);
    const size = seat.fold ? { width: foldWidth(seat.fold.text), height: 32 } : largestSize(own, form);
    const caption = roundUp(largest(own.map((look) => textWidth(look.caption ?? "", SMALL_TEXT))));
    if (x > indent && x + Math.max(size.width + TURN, caption) > plan.width) [x, y] = [indent, y + pitch];
    // Nodes of two heights share a baseline, so the arrows between them run straight.
    placed.push({
      seat,
      x,
      y: y + height - size.height,
      ...size,
      captionWidth: Math.max(caption, size.width + 16),
    });
    right = Math.max(right, x + size.width + TURN, x + caption);
    x += Math.max(size.width + gap, caption + LANE);
  }
  const noteAt = { x: seats.length > 0 ? x - gap + TURN : indent, y: y + height / 2 };
  const noteWidth = roundUp(textWidth(plan.note ?? "", NOTE_TEXT));
  if (plan.note && noteAt.x + noteWidth > plan.width && seats.length > 0)
    Object.assign(noteAt, { x: indent, y: y + height + below + LANE });
  const top = (placed[0]?.y ?? y) + (placed[0]?.height ?? 32) - 32;

  return {
    width: Math.max(right, plan.note ? noteAt.x + noteWidth : 0),
    height: Math.max(y + height + below, roundUp(noteAt.y + LANE)),
    canWrap: true,
    isWrapped: y > pitch,
    breaks: row.isLoose ? 0 : Math.floor(y / pitch),
    isFolded: plan.isFolded,
    contents(structure) {
      const { row: current, isTaken } = plan.now(structure);
      const boxes = boxesOf(
        placed.filter(({ seat }) => isTaken(seat)),
        structure,
        form,
      );
      const contents: Contents = { boxes, labels: [], description: describe(current ?? row, boxes, current) };
      if (current) addLabel(contents, current, indent, top);
      if (current?.note && textWidth(current.note, NOTE_TEXT) <= noteWidth) {
        const note = text(current.note, 0, 0, NOTE_TEXT, current.tone ?? "plain", { anchor: "start" });
        contents.labels.push({ key: `note ${row.key}`, ...noteAt, shapes: [note] });
      }
      return contents;
    },
  };
}

/** The boxes for those seats whose nodes exist at this step. */
export function boxesOf(placed: PlacedSeat[], structure: Structure, form: Form): Box[] {
  return placed.flatMap(({ seat: { id, fold }, ...rect }): Box[] => {
    if (fold) return [{ key: keyOfNode(id), ...rect, form, fold }];
    const look = structure.look(id);
    return look ? [{ key: keyOfNode(id), node: id, ...rect, form, look }] : [];
  });
}

export function namesOf(boxes: Box[]): string {
  return boxes.map(({ look, fold }) => look?.name ?? fold?.text).join("; ") || "empty";
}

function describe({ label, note }: Row, boxes: Box[], current: Row | undefined): string[] {
  if (boxes.length === 0 && !current?.label) return [];
  const variable = boxes[0]?.look?.variable;
  return [
    `${label || variable || "Row"}${note ? ` (${note})` : ""}: ${namesOf(boxes.slice(variable ? 1 : 0))}.`,
  ];
}

function anchorLook(label: string, { anchor, tone = "plain" }: Partial<Row> = {}): Look {
  const cells = anchor ? [{ address: anchor.address, text: "", link: anchor }] : [];
  return { name: label, variable: label, tone, cells };
}

function addLabel({ boxes, labels }: Contents, row: Row, indent: number, y: number): void {
  const { label, anchor, tone = "plain" } = row;
  if (!label) return;
  const [key, end, width] = [`row ${row.key}`, indent - 32, labelWidth(row)];
  if (anchor) {
    boxes.push({ key, x: end - width, y, width, height: 32, form: "plain", look: anchorLook(label, row) });
  } else {
    const shapes = [text(label, 0, 16, LABEL_TEXT, tone, { anchor: "end", isBold: true })];
    labels.push({ key, x: end, y, shapes });
  }
}
