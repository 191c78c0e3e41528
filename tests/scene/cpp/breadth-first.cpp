#include <iostream>
#include <queue>
#include <vector>
using namespace std;

class Graph {
  int order;
  vector<vector<int>> edges;

public:
  explicit Graph(int order) : order(order), edges(order) {}
  void connect(int u, int v) {
    edges[u].push_back(v);
    edges[v].push_back(u);
  }
  vector<int> distancesFrom(int start) const {
    vector<int> distance(order, -1);
    queue<int> waiting;
    distance[start] = 0;
    waiting.push(start);
    while (!waiting.empty()) {
      int u = waiting.front();
      waiting.pop();
      for (int v : edges[u])
        if (distance[v] < 0) {
          distance[v] = distance[u] + 1;
          waiting.push(v);
        }
    }
    return distance;
  }
};

int main() {
  Graph graph(6);
  graph.connect(0, 1);
  graph.connect(0, 2);
  graph.connect(1, 3);
  graph.connect(2, 3);
  graph.connect(2, 4);
  graph.connect(4, 5);
  for (int d : graph.distancesFrom(0)) cout << d << ' ';
}
