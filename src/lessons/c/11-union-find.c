/// # Union-find
/// Each set is a tree, and each search flattens it.
#include <stdio.h>

int parent[8] = {0, 1, 2, 3, 4, 5, 6, 7};

int find(int x) {
  int root = x;
  // Climb to the element that is its own parent.
  while (parent[root] != root) root = parent[root];
  while (parent[x] != root) {
    // Point this element straight at the root.
    int above = parent[x];
    parent[x] = root;
    x = above;
  }
  return root;
}

void unite(int a, int b) {
  int from = find(a);
  int to = find(b);
  // One root goes below the other.
  parent[from] = to;
}

int main(void) {
  /// At first, each element is a set of its own.
  unite(5, 6);
  unite(7, 6);
  /// These unions make one long path.
  unite(0, 1);
  unite(1, 2);
  unite(2, 3);
  unite(3, 4);
  /// # Compressing
  /// Finding 0's root takes four links, this once.
  find(0);
  /// The search changed the path that it climbed.
#pragma predict
  printf("%d\n", parent[1]);
  /// # Merging
  /// One write merges two whole sets.
  unite(5, 0);
  printf("%d\n", find(7) == find(2));
  /// Elements of one set have the same root.
  return 0;
}
