#include <iostream>
#include <list>
#include <stack>
#include <limits.h>
#include <iomanip>
#define INF INT_MAX
#define V 5
using namespace std;
class Graph
{
    int n;
    list< pair<int, int> > *adj;
    void dfsUtil(int v, bool visited[], stack<int> &Stack);
public:
    Graph(int n) { this->n = n; adj = new list< pair<int, int> >[n]; }
    ~Graph() { delete[] adj; }
    void addEdge(int u, int v, int w) { adj[u].push_back(make_pair(v, w)); }
    void order();
    void floyd(int (*dist)[V]);
};
void Graph::dfsUtil(int v, bool visited[], stack<int> &Stack)
{
    visited[v] = true;
    list< pair<int, int> >::iterator i;
    for (i = adj[v].begin(); i != adj[v].end(); ++i)
        if (!visited[i->first]) dfsUtil((*i).first, visited, Stack);
    Stack.push(v);
}
void Graph::order()
{
    stack<int> Stack;
    bool *visited = new bool[n]();
    for (int i = 0; i < n; i++) if (visited[i] == false) dfsUtil(i, visited, Stack);
    while (Stack.empty() == false) { cout << (char)('A' + Stack.top()) << " "; Stack.pop(); }
    delete[] visited;
}
void Graph::floyd(int dist[][V])
{
    int i, j, k;
    for (i = 0; i < n; i++) { for (j = 0; j < n; j++) dist[i][j] = i == j ? 0 : INF; for (auto x : adj[i]) dist[i][x.first] = x.second; }
    for (k = 0; k < n; k++) for (i = 0; i < n; i++) for (j = 0; j < n; j++)
        if (dist[i][k] != INF && dist[k][j] != INF) dist[i][j] = min(dist[i][j], dist[i][k] + dist[k][j]);
}
int main()
{
    Graph g(V);
    int choice, dist[V][V];
    while (1)
    {
        cout << "\n1.Edge 2.Order 3.Distances 4.Exit\nEnter your choice : ";
        cin >> choice;
        switch (choice)
        {
        case 1: char a, b; int w; cin >> a >> b >> w; g.addEdge(a - 65, b - 65, w); break;
        case 2: g.order(); break;
        case 3:
            g.floyd(dist);
            for (auto &row : dist) { for (int d : row) (d == INF) ? cout << setw(5) << "INF" : cout << setw(5) << d; cout << "\n"; }
            break;
        case 4: exit(0);
        default: cout << "Wrong choice";
        }
    }
}
