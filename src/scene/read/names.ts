import { BlockKind } from "../../core/memory/blocks.ts";
import { LIBRARY_TEXT } from "../../core/memory/fault.ts";
import { addressOf, blockOf, formatPointer } from "../../core/memory/pointer.ts";
import {
  arrayOf,
  type CType,
  type Field,
  isArithmetic,
  isBool,
  isChar,
  isScalar,
  namedFields,
  partAt,
  type PointerType,
  type StructType,
  typeName,
} from "../../core/memory/types.ts";
import type { Recording } from "../../core/trace/recording.ts";
import type { Snapshot } from "./snapshot.ts";
import { formatScalar, quoted, shorten, UNSET } from "./values.ts";

// Says what a pointer points to as a person would: `Node 30`, `&arr[2]` or `"apple"`. Only a pointer that
// leads nowhere is given as an address.

/** A struct with more pointers to its own kind than this is a trie's node, which has no key of its own. */
export const MOST_PLAIN_CHILDREN = 9;

export function isText(type: CType): boolean {
  if (type.kind === "struct") return type.container?.storage === "text" || type.container?.storage === "view";
  return (type.kind === "array" && isChar(type.element)) || (type.kind === "pointer" && isChar(type.target));
}

export function structName({ name }: StructType): string {
  return name.replace(/^(struct|union) /, "");
}

/** The member that a struct goes by: the one that the program compares, or else its first plain value. */
export function keyField({ usage }: Recording, struct: StructType): Field | undefined {
  const fields = namedFields(struct);
  const offset = usage.keys.get(struct) ?? NaN;
  const compared = fields.find((field) => offset >= field.offset && offset < field.offset + field.type.size);
  if (compared) return compared;
  const isTrie =
    (struct.links?.children.length ?? 0) > MOST_PLAIN_CHILDREN ||
    fields.some(
      ({ type }) =>
        type.kind === "array" && type.element.kind === "pointer" && (type.length ?? 0) > MOST_PLAIN_CHILDREN,
    );
  const values = fields.filter(({ type }) => type.kind !== "pointer" || isText(type));
  const isFlag = ({ type }: Field) => isBool(type) || (type.kind === "int" && type.enumerators !== undefined);
  if (isTrie) return values.find(({ type }) => isChar(type));
  const isPlain = (field: Field) =>
    !isFlag(field) &&
    (field.type.kind !== "array" || isText(field.type)) &&
    !(field.type.kind === "struct" && (field.type.links || (field.type.container && !isText(field.type))));
  const isPayload = ({ type }: Field) => type.kind === "pointer" && type.target.kind === "void";
  // What a class inherits, such as a count of references, is seldom what it is known by.
  const own = values.find(
    (field) => isPlain(field) && !field.base && (field.type.kind !== "struct" || isText(field.type)),
  );
  const isInherited = values[0]?.base !== undefined && !isText(values[0].type);
  return (
    (isInherited ? own : undefined) ?? values.find(isPlain) ?? fields.find(isPayload) ?? values.find(isFlag)
  );
}

/** A heap block's name. */
export function nameOfBlock(snapshot: Snapshot, block: number): string {
  const { blocks, labels } = snapshot.recording;
  const { type, container } = labels[blocks.label[block]];
  const [base, size] = [blocks.base[block], blocks.size[block]];
  const own = snapshot.nameOf?.(snapshot, block);
  if (own) return own;
  if (container) return `block of a ${container}`;
  if (!type) return `${size} bytes`;
  const text = isChar(type) ? quoted(snapshot.memory, base, size) : UNSET;
  if (text !== UNSET) return text;
  const count = Math.floor(size / (type.size || 1));
  const isOpenEnded = type.kind === "struct" && type.fields.at(-1)?.type.size === 0;
  if (count > 1 && !isOpenEnded) return typeName(arrayOf(type, count)).replace(/^struct /, "");
  if (type.kind !== "struct")
    return count === 1 && type.kind !== "pointer"
      ? `${typeName(type)} ${formatValue(snapshot, base, type)}`
      : typeName(type);
  const links = type.fields.filter((field) => typeName(field.type).includes(`${type.name} *`));
  const key = keyField(snapshot.recording, type);
  const isNode =
    links.length > 0 || type.links || snapshot.recording.shapes.some(({ struct }) => struct === type);
  if (!key || isBool(key.type) || key.offset + key.type.size > size || !(isNode || isText(key.type)))
    return structName(type);
  // Of a list's node with two numbers, such as a term of a polynomial, neither is its name alone.
  const isPair =
    links.length === 1 &&
    type.fields.length === 3 &&
    type.fields.every((field) => links.includes(field) || isArithmetic(field.type));
  const parts = isPair && type.size <= size ? type.fields.filter((field) => !links.includes(field)) : [key];
  const values = parts.map((part) => {
    const first = part.type.kind === "array" && !isText(part.type) ? part.type.element : part.type;
    return (
      payloadText(snapshot, base + part.offset, first) ?? formatValue(snapshot, base + part.offset, first)
    );
  });
  if (values.every((value) => value === UNSET)) return `new ${structName(type)}`;
  return values[0] === "" ? structName(type) : `${structName(type)} ${values.join(":")}`;
}

/** What a `void *` holds, if that is one number or a string. Empty if it is anything else. */
export function payloadText(
  { memory, recording }: Snapshot,
  address: number,
  type: CType,
): string | undefined {
  if (type.kind !== "pointer" || type.target.kind !== "void" || !memory.isSet(address, 8)) return undefined;
  const { blocks, labels } = recording;
  const block = blockOf(memory.pointer(address));
  const held = block > 0 ? labels[blocks.label[block]]?.type : undefined;
  if (!held || !isArithmetic(held)) return "";
  if (isChar(held)) return quoted(memory, blocks.base[block], blocks.size[block]);
  return blocks.size[block] === held.size ? formatScalar(memory, blocks.base[block], held) : "";
}

/** `target` is the type that the pointer is declared to point to. It tells a struct from its first member. */
export function nameOfPointer(snapshot: Snapshot, pointer: number, target?: CType): string {
  if (!snapshot.isBorn(blockOf(pointer)))
    return pointer === 0 && snapshot.recording.isCpp ? "nullptr" : formatPointer(pointer);
  const element = snapshot.cpp?.containersAt(snapshot).nameOfElement(pointer, target);
  if (element) return element;
  const block = snapshot.carvedAt(addressOf(pointer)) ?? blockOf(pointer);
  const { blocks, labels } = snapshot.recording;
  const { name: own, type, columns } = labels[blocks.label[block]];
  const name =
    (snapshot.isLive(block) && snapshot.renamed?.get(blocks.base[block])) ||
    own.replace(LIBRARY_TEXT, "temporary");
  const isBytes = !type || isChar(type.kind === "array" ? type.element : type);
  if (isBytes && snapshot.isLive(block) && snapshot.memory.isPoisoned(addressOf(pointer)))
    return "free block";
  const kind = blocks.kind[block];
  const offset = addressOf(pointer) - blocks.base[block];
  const left = blocks.size[block] - offset;
  if (kind === BlockKind.code) return name;
  if (kind === BlockKind.literal)
    return offset >= 0 && left > 0 ? quoted(snapshot.memory, addressOf(pointer), left) : '""';
  const state = snapshot.isLive(block) ? "" : kind === BlockKind.heap ? "freed " : "ended ";
  const isVariable = kind !== BlockKind.heap && !labels[blocks.label[block]].isCarved;
  if (offset === 0 && !isVariable) return state + nameOfBlock(snapshot, block).replace(state && "new ", "");
  if (
    !isVariable &&
    type &&
    isChar(type) &&
    offset > 0 &&
    left > 0 &&
    snapshot.memory.isSet(addressOf(pointer), 1)
  )
    return state + quoted(snapshot.memory, addressOf(pointer), left);
  if (!type) return state + (isVariable ? name : `byte ${offset} of ${blocks.size[block]}`);
  const isMany = blocks.size[block] >= type.size * 2 || (isVariable && blocks.size[block] !== type.size);
  const whole = isMany ? arrayOf(columns ? arrayOf(type, columns) : type, null) : type;
  if (offset < 0 || (left <= 0 && whole.kind !== "array"))
    return `${state}outside ${isVariable ? name : nameOfBlock(snapshot, block)}`;
  const path = pathTo(whole, offset, target);
  if (isVariable) return `${state}&${name}${path}`;
  return whole.kind === "array"
    ? `${state}&${typeName(type).replace(/^struct /, "")}${path}`
    : `${state}&(${nameOfBlock(snapshot, block)})${path}`;
}

/** From a value down to its part at an offset, stopping at the first part that has the wanted type. */
export function pathTo(type: CType, offset: number, wanted: CType | undefined): string {
  if (offset === 0 && (!wanted || wanted.kind === "void" || typeName(type) === typeName(wanted))) return "";
  if (type.kind === "array" && type.element.size > 0) {
    const index = Math.floor(offset / type.element.size);
    return `[${index}]${pathTo(type.element, offset - index * type.element.size, wanted)}`;
  }
  const field = type.kind === "struct" && namedFields(type).findLast((each) => each.offset <= offset);
  return field
    ? `.${field.name}${pathTo(field.type, offset - field.offset, wanted)}`
    : partAt(type, offset).path;
}

/** A pointer's value. That of a reference is what it names, without an `&`. */
export function pointerText(snapshot: Snapshot, pointer: number, { role, target }: PointerType): string {
  const block = blockOf(pointer);
  if (role === "iterator" && pointer === 0) return "end";
  if (role === "weak" && snapshot.isBorn(block) && !snapshot.isLive(block)) return "expired";
  const name = nameOfPointer(snapshot, pointer, target);
  if (role !== "reference") return name;
  const { labels, blocks } = snapshot.recording;
  const isNameless =
    snapshot.isLive(block) &&
    labels[blocks.label[block]].isTemporary &&
    !snapshot.renamed?.has(blocks.base[block]);
  return isNameless ? formatValue(snapshot, addressOf(pointer), target) : name.replace("&", "");
}

/** Any value in a few characters. */
export function formatValue(snapshot: Snapshot, address: number, type: CType): string {
  const { memory } = snapshot;
  if (type.kind === "struct" && type.name === "lambda") return type.name;
  if (type.kind === "pointer" && memory.isSet(address, 8))
    return pointerText(snapshot, memory.pointer(address), type);
  if (type.kind === "struct" && type.container)
    return snapshot.cpp?.containersAt(snapshot).valueOf(address, type) ?? "";
  if (isScalar(type)) return formatScalar(memory, address, type);
  const inner = (offset: number, part: CType) =>
    (isScalar(part) && part.kind !== "pointer") || isText(part)
      ? formatValue(snapshot, address + offset, part)
      : "…";
  if (type.kind === "struct") {
    const fields = namedFields(type);
    if (fields.length === 1) return formatValue(snapshot, address + fields[0].offset, fields[0].type);
    return shorten(
      `{${fields
        .slice(0, 6)
        .map((field) => inner(field.offset, field.type))
        .join(", ")}}`,
      28,
    );
  }
  if (type.kind !== "array") return "";
  if (isChar(type.element)) return quoted(memory, address, type.size);
  const length = Math.min(type.length ?? 0, 12);
  return shorten(
    `{${Array.from({ length }, (_, index) => inner(index * type.element.size, type.element)).join(", ")}}`,
    28,
  );
}

/** A value as a frame shows it. A pointer reads `→ Node 30`, and a reference `refers to x`. */
export function frameText(snapshot: Snapshot, address: number, type: CType): string {
  const text = formatValue(snapshot, address, type);
  const pointer =
    type.kind === "pointer" && snapshot.memory.isSet(address, 8) ? snapshot.memory.pointer(address) : 0;
  if (type.kind !== "pointer" || blockOf(pointer) === 0 || text === "expired") return text;
  return type.role === "reference" ? `refers to ${text}` : `→ ${text.replace("&", "")}`;
}

/** Where room is short, `Node 30` is `→30`. */
export function briefly(name: string): string {
  return name.replace(/^(?!new |freed |ended )[A-Za-z_]\w* (?=\S+$)/, "→");
}
