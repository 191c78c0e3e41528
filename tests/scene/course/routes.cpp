#include <iostream>
#include <map>
#include <queue>
#include <set>
#include <string>
#include <vector>
using namespace std;

struct Stop {
    int city;
    Stop *next;
};

class Network {
    map<int, vector<int>> roads;

public:
    void connect(int a, int b) {
        roads[a].push_back(b);
        roads[b].push_back(a);
    }
    Stop *route(int from, int to) {
        map<int, int> parent;
        queue<int> frontier;
        parent[from] = from;
        frontier.push(from);
        while (!frontier.empty()) {
            int city = frontier.front();
            frontier.pop();
            for (int other : roads[city])
                if (!parent.count(other)) {
                    parent[other] = city;
                    frontier.push(other);
                }
        }
        Stop *head = new Stop{to, nullptr};
        while (head->city != from) head = new Stop{parent[head->city], head};
        return head;
    }
};

int main() {
    Network net;
    net.connect(10, 20);
    net.connect(10, 30);
    net.connect(20, 40);
    net.connect(30, 40);
    net.connect(40, 50);
    net.connect(30, 60);
    Stop *stop = net.route(10, 50);
    while (stop) {
        cout << stop->city << ' ';
        Stop *old = stop;
        stop = stop->next;
        delete old;
    }
}
