#include <iostream>
#include <queue>
#include <random>
#include <vector>
#include <numeric>
#include <iomanip>
#include <algorithm>
#include <ctime>
struct Event {
    enum class Kind { Arrive, Leave } kind;
    double time; int who;
    bool operator>(Event const &o) const { return time > o.time; }
};
class Simulation {
    std::priority_queue<Event, std::vector<Event>, std::greater<Event>> events;
    std::queue<Event> line;
    std::vector<double> waits;
    std::mt19937 rng{2024};
    std::uniform_real_distribution<double> service{1.0, 4.0};
    int free;
    void serve(const Event &e, double now) { --free; waits.push_back(now - e.time); events.push({Event::Kind::Leave, now + service(rng), e.who}); }
public:
    Simulation(int tellers, int people) : free{tellers} {
        std::exponential_distribution<> gap(1.0);
        double t = 0;
        for (int i = 0; i < people; ++i) events.push(Event{Event::Kind::Arrive, t += gap(rng), i});
    }
    void run() {
        while (not events.empty()) {
            const auto e = events.top(); events.pop();
            switch (e.kind) {
            case Event::Kind::Arrive: line.push(e); break;
            case Event::Kind::Leave: free++; break;
            }
            if (free > 0 && !line.empty()) { serve(line.front(), e.time); line.pop(); }
        }
        std::shuffle(waits.begin(), waits.end(), rng);
        std::cout << std::fixed << std::setprecision(3) << std::accumulate(waits.begin(), waits.end(), 0.0) / waits.size() << ' ' << *std::max_element(waits.cbegin(), waits.cend()) << ' ' << waits[0] << '\n';
    }
};
int main() { srand(static_cast<unsigned>(time(nullptr))); for (int t = 1; t <= 3; t++) Simulation{t, 15}.run(); }
