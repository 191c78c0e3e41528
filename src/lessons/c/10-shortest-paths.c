/// # Shortest paths
/// Dijkstra's algorithm settles the nearest vertex.
#include <stdio.h>

#define N 5
#define FAR 99

int weight[N][N] = {
  {0, 7, 2, 0, 0},
  {0, 0, 0, 1, 0},
  {0, 3, 0, 8, 0},
  {0, 0, 0, 0, 2},
  {0, 0, 0, 0, 0},
};
int dist[N] = {0, FAR, FAR, FAR, FAR};
int done[N];

int nearest(void) {
  int best = -1;
  for (int v = 0; v < N; v++) {
    if (done[v]) continue;
    if (best < 0 || dist[v] < dist[best]) best = v;
  }
  return best;
}

void settle(int u) {
  // No path to this vertex can be shorter.
  done[u] = 1;
  for (int v = 0; v < N; v++) {
    int w = weight[u][v];
    if (w > 0 && dist[u] + w < dist[v]) {
      // This edge gives a shorter path.
      dist[v] = dist[u] + w;
    }
  }
}

int main(void) {
  /// Start at vertex 0. A weight of 0 means no edge.
  settle(nearest());
  /// Vertex 2 is nearest. It gives a detour to 1.
  settle(nearest());
  /// `dist` holds the shortest paths found so far.
#pragma predict
  int u = nearest();
  settle(u);
  /// Vertices 3 and 4 are left.
  settle(nearest());
  settle(nearest());
  printf("%d\n", dist[4]);
  /// This works because no weight is negative.
  return 0;
}
