import * as C from "../../memory/types.ts";
import type { Argument, ClassInfo } from "../model/entities.ts";
import { bareName } from "../model/spelling.ts";
import { storedAs } from "../model/types.ts";

// Says what the library's classes are to the picture and to the checks: containers, pointers or plain records.

const STORAGE = new Map<string, C.Container["storage"]>([
  ["string", "text"],
  ["string_view", "view"],
  ["vector", "array"],
  ["deque", "ring"],
  ["list", "list"],
  ["forward_list", "chain"],
  ["bitset", "bits"],
  ...["map", "multimap", "set", "multiset"].flatMap((name) => [
    [name, "tree"] as const,
    [`unordered_${name}`, "buckets"] as const,
  ]),
]);

const ADAPTORS = new Set(["stack", "queue", "priority_queue"]);

/** The classes that start with a pointer to their first template argument, with their sizes. */
const POINTERS = new Map<string, [C.PointerType["role"], number]>([
  ["__array_iterator", ["iterator", 16]],
  ["__deque_iterator", ["iterator", 32]],
  ["__node_iterator", ["iterator", 8]],
  ["__bucket_iterator", ["iterator", 16]],
  ["unique_ptr", ["unique", 8]],
  ["shared_ptr", ["shared", 16]],
  ["weak_ptr", ["weak", 16]],
]);

/** Called once a class of the library has been laid out. */
export function presentLibraryClass(info: ClassInfo): void {
  const { struct } = info;
  const name = bareName(info);
  const container = containerOf(info, name);
  if (container) Object.assign(struct, { container, fields: [] });
  else if (name === "array")
    struct.fields = [{ name: "elements", type: storedAs(info.fields[0].type), offset: 0 }];
  else if (name === "tuple") struct.fields = tupleFields(info);
  else if (name === "optional") struct.fields = optionalFields(info);
  else if (struct.fields.length === 0) struct.container = { name, storage: "opaque", element: C.VOID };
}

/** Called when an instance of a library template is first named, which may be before it can be laid out. */
export function presentPointerLike(info: ClassInfo): void {
  const [role, size] = POINTERS.get(info.template?.name ?? "") ?? [];
  const [target, deleter] = info.args ?? [];
  // A deleter of the user's own takes room, so that `unique_ptr` stays a record.
  const hasDeleter =
    role === "unique" && !(deleter.kind === "class" && bareName(deleter.info) === "default_delete");
  if (!size || hasDeleter) return;
  const isArray = role !== "iterator" && target.kind === "array";
  info.stored = { ...C.pointerTo(storedArgument(isArray ? target.element : target)), role, size };
}

function containerOf(info: ClassInfo, name: string): C.Container | undefined {
  const [first] = info.args ?? [];
  if (ADAPTORS.has(name)) {
    const inner = storedAs(info.fields[0].type);
    return inner.kind === "struct" && inner.container ? { ...inner.container, name } : undefined;
  }
  const storage = STORAGE.get(name);
  if (!storage) return undefined;
  if (storage === "text" || storage === "view") return { name, storage, element: C.CHAR };
  if (first.kind === "value") return { name, storage, element: C.BOOL, length: Number(first.value) };
  if (!name.endsWith("map")) return { name, storage, element: storedArgument(first) };
  return { name, storage, element: entryOf(info), isMap: true };
}

/** A map's pair, which is the second argument of the tree or hash table that it derives from. */
function entryOf(info: ClassInfo): C.CType {
  const isCore = ["__tree", "__hash_table"].includes(info.template?.name ?? "");
  return isCore && info.args ? storedArgument(info.args[1]) : entryOf(info.bases[0].info);
}

function storedArgument(argument: Argument): C.CType {
  const isType = argument.kind !== "value" && argument.kind !== "pack" && argument.kind !== "classTemplate";
  return isType ? storedAs(argument) : C.VOID;
}

function optionalFields({ args = [], fields: [room, flag] }: ClassInfo): C.Field[] {
  return [
    { name: "value", type: storedArgument(args[0]), offset: room.offset },
    { name: "has_value", type: C.BOOL, offset: flag.offset },
  ];
}

/** A tuple is a chain of bases with one element each. Its elements are named by their indices. */
function tupleFields(tuple: ClassInfo): C.Field[] {
  const fields: C.Field[] = [];
  for (let link = tuple.bases[0]?.info; link?.fields.length; link = link.bases[0]?.info) {
    const [{ type, offset }] = link.fields;
    fields.push({ name: String(fields.length), type: storedAs(type), offset });
  }
  return fields;
}
