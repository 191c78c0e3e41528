import type { Container, CType } from "../../../../core/memory/types.ts";
import type { Snapshot } from "../../../read/snapshot.ts";

// The little that the picture of any program must know of the C++ library. The rest is in `cpp`.

/** The container that a type is, if it is drawn element by element and not as one value. */
export function collectionIn(type: CType): Container | undefined {
  const container = type.kind === "struct" ? type.container : undefined;
  return container && !["text", "view", "bits", "opaque"].includes(container.storage) ? container : undefined;
}

/** Whether the library keeps a heap block for itself. An object that `make_shared` made is the user's. */
export function isLibraryBlock({ recording: { labels, blocks } }: Snapshot, block: number): boolean {
  return labels[blocks.label[block]].container !== undefined;
}
