/// # Breadth-first search
/// A queue visits the nearest vertices first.
#include <stdio.h>

#define N 6

int edge[N][N];
int hops[N] = {-1, -1, -1, -1, -1, -1};

void join(int u, int v) {
  edge[u][v] = 1;
  edge[v][u] = 1;
}

void search(int start) {
  int queue[N];
  int front = 0, back = 0;
  hops[start] = 0;
  queue[back++] = start;
  while (front < back) {
    // Take the vertex that has waited longest.
    int u = queue[front++];
    for (int v = 0; v < N; v++) {
      if (edge[u][v] && hops[v] < 0) {
        // A new neighbour is one hop further.
        hops[v] = hops[u] + 1;
        queue[back++] = v;
      }
    }
  }
}

int main(void) {
  /// Each edge is stored twice, once from each end.
  join(0, 1);
  join(0, 2);
  join(1, 3);
  join(2, 3);
  join(2, 4);
  join(3, 5);
  join(4, 5);
  /// # Searching
  /// `hops` is -1 until a vertex has been reached.
  search(0);
  /// Vertex 5 was the last to join the queue.
#pragma predict
  printf("%d\n", hops[5]);
  /// The first path to a vertex has the fewest edges.
  return 0;
}
