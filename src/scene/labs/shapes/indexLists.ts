import type { Slot } from "../../../core/trace/shape.ts";
import type { Cell, Link, Row, Target } from "../../model.ts";
import { membersOf } from "../c/read/members.ts";
import { type Depiction, Elements, type Stored } from "./twins.ts";

const MOST_VALUES = 3;

/** The lists that share one array, each in link order. */
export function indexListsOf(stored: Stored, link: Slot, back?: Slot): Depiction {
  const { table, array } = stored;
  const elements = new Elements(stored);
  const used = Math.min(table.form === "flat" ? table.used.columns : table.used.rows, elements.length);
  const values = Array.from({ length: used }, (_, index) => elements.valueOf(index, link));
  // Where several elements hold 0, it stands for the end.
  const first = Number(values.filter((value) => value === 0).length > 1);
  const nextOf = (index: number) =>
    values[index] >= first && values[index] < used ? values[index] : undefined;
  const pointedAt = new Set([...values.keys()].map(nextOf));
  const linked = [...values.keys()].filter((index) => nextOf(index) !== undefined || pointedAt.has(index));

  const taken = new Set<number>();
  const rows = [...linked.filter((index) => !pointedAt.has(index)), ...linked].flatMap((start): Row[] => {
    const members: number[] = [];
    let at: number | undefined = start;
    for (; at !== undefined && !taken.has(at); at = nextOf(at)) {
      members.push(at);
      taken.add(at);
    }
    return members.length > 0
      ? [{ key: `list ${elements.twinOf(start)}`, nodes: members.map(elements.twinOf), isRing: at === start }]
      : [];
  });
  const { element } = array.type;
  const data =
    element.kind === "struct"
      ? membersOf(element)
          .filter(({ offset }) => offset !== link.offset && offset !== back?.offset)
          .slice(0, MOST_VALUES)
      : [];
  return {
    view: {
      kind: "lists",
      key: `lists ${table.key}`,
      tables: [table.key],
      rows,
      summary: `${table.title} holds ${rows.length} ${rows.length === 1 ? "list" : "lists"}.`,
    },
    twinsOf: elements.twinsOf,
    look(node) {
      const index = elements.indexOfTwin(node);
      if (index === undefined || index >= used) return undefined;
      const address = elements.addressOf(index) + link.offset;
      const linkCell = (slot: Slot, role: Link["role"]): Cell => {
        const [to, at] = [elements.valueOf(index, slot), elements.addressOf(index) + slot.offset];
        const target: Target =
          to >= first && to < used
            ? { state: "points", node: elements.twinOf(to) }
            : { state: Number.isNaN(to) ? "unset" : "null" };
        return {
          address: at,
          type: slot.type,
          text: "",
          link: { ...target, role, address: at, size: slot.type.size },
        };
      };
      const shown: Cell[] =
        data.length > 0
          ? data.map((member) => elements.cell(index, member))
          : [{ address, text: String(index) }];
      return {
        ...elements.basis(index),
        cells: [...shown, linkCell(link, "next"), ...(back ? [linkCell(back, "prev")] : [])],
        caption: data.length > 0 ? `[${index}]` : undefined,
      };
    },
  };
}
