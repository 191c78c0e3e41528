import { areEdges, containerStorages, guessContainers, holdsNull, neighbourTest } from "./adjacency.ts";
import { isLibraryCall } from "./copies.ts";
import { graphsInMaps } from "./mapGraph.ts";

// Recognises graphs in the C++ library's containers. It loads with the rest of C++, and the other recognisers reach
// it as `evidence.containers`.
//
//   adjacency.ts            an array or a vector with a container for each vertex
//   mapGraph.ts, keyed.ts   a map from each vertex to its neighbours
//   copies.ts               where the elements of a container go

export const containerShapes = {
  areEdges,
  containerStorages,
  graphsInMaps,
  guessContainers,
  holdsNull,
  isLibraryCall,
  neighbourTest,
};

export type ContainerShapes = typeof containerShapes;
