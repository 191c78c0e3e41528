import {
  arrayOf,
  BOOL,
  CHAR,
  type Container,
  type CType,
  declareStruct,
  type Links,
  pointerTo,
  type StructType,
  ULONG,
} from "../../../core/memory/types.ts";
import { type Contents, LINK_BYTES, TreeLink } from "../../../core/trace/replay/containers.ts";

// An opened container is drawn as the C structure that it really is. These are its types, under plain names.

export interface RealTypes {
  /** The container's own bytes. */
  header: StructType;
  /** The type of each block that holds one element. */
  node?: StructType;
  /** The element type of the one block that is an array. */
  slot?: CType;
}

type Member = [name: string, type: CType, offset: number];

const made = new WeakMap<Container, RealTypes | undefined>();

/** Undefined for a class that has no blocks to show. */
export function realTypesOf(type: CType): RealTypes | undefined {
  if (type.kind !== "struct" || !type.container) return undefined;
  if (!made.has(type.container)) made.set(type.container, describe(type.container, type.size));
  return made.get(type.container);
}

/** The type of each of a container's blocks. */
export function realBlocksOf(
  { node, slot }: RealTypes,
  { blocks }: Contents,
  sizeOf: (block: number) => number,
): { block: number; type: CType }[] {
  return blocks.flatMap((block, index) => {
    const type = slot && index === 0 ? arrayOf(slot, Math.floor(sizeOf(block) / slot.size)) : node;
    return type ? [{ block, type }] : [];
  });
}

function filled(struct: StructType, size: number, members: Member[], links?: Links): StructType {
  const fields = members.map(([name, type, offset]) => ({ name, type, offset }));
  return Object.assign(struct, { complete: true, size, fields, links });
}

function describe({ name, storage, element, isMap }: Container, size: number): RealTypes | undefined {
  const node = declareStruct("node");
  const link = pointerTo(node);
  const header = (...members: Member[]) => filled(declareStruct(name), size, members);
  const nodeWith = (at: number, members: Member[], links?: Links) => {
    const values: Member[] =
      isMap && element.kind === "struct"
        ? element.fields.map(({ type, offset }, index) => [index ? "value" : "key", type, at + offset])
        : [["value", element, at]];
    return filled(node, at + element.size, [...values, ...members], links);
  };
  switch (storage) {
    case "text":
      return { header: header(["data", pointerTo(CHAR), 0], ["size", ULONG, 8]), slot: CHAR };
    case "array":
      return {
        header: header(["data", pointerTo(element), 0], ["size", ULONG, 8], ["capacity", ULONG, 16]),
        slot: element,
      };
    case "ring":
      return {
        header: header(
          ["ring", pointerTo(link), 0],
          ["size", ULONG, 8],
          ["slots", ULONG, 16],
          ["first", ULONG, 24],
        ),
        node: nodeWith(0, []),
        slot: link,
      };
    case "list": {
      const links: Member[] = [
        ["next", link, 0],
        ["prev", link, 8],
      ];
      return {
        header: header(...links, ["size", ULONG, LINK_BYTES.list]),
        node: nodeWith(LINK_BYTES.list, links, { next: 0, prev: 8, children: [] }),
      };
    }
    case "chain":
      return {
        header: header(["next", link, 0]),
        node: nodeWith(LINK_BYTES.chain, [["next", link, 0]], { next: 0, children: [] }),
      };
    case "tree": {
      const { left, right, isRed } = TreeLink;
      const members: Member[] = [
        ["left", link, left],
        ["right", link, right],
        [
          "colour",
          {
            ...BOOL,
            name: "colour",
            enumerators: new Map([
              [0, "black"],
              [1, "red"],
            ]),
          },
          isRed,
        ],
      ];
      return {
        header: header(["root", link, left], ["size", ULONG, LINK_BYTES.tree]),
        node: nodeWith(LINK_BYTES.tree, members, { children: [left, right] }),
      };
    }
    case "buckets":
      return {
        header: header(["first", link, 0], ["size", ULONG, 16], ["buckets", pointerTo(link), 24]),
        node: nodeWith(LINK_BYTES.buckets, [["next", link, 0]], { next: 0, children: [] }),
        slot: link,
      };
    default:
      return undefined;
  }
}
