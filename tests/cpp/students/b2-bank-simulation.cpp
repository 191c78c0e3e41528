#include <iostream>
#include <queue>
#include <random>
#include <list>
#include <tuple>
#include <iomanip>
namespace sim {
enum class Kind : char { Arrival = 'A', Departure = 'D' };
struct Event {
    double time; Kind kind; unsigned customer;
    bool operator>(const Event& o) const { return std::tie(time, customer) > std::tie(o.time, o.customer); }
};
std::ostream& operator<<(std::ostream& os, Kind k) { return os << static_cast<char>(k); }
class Bank {
public:
    explicit Bank(unsigned seed) : gen_(seed), gap_(1.0), service_(0.5, 2.5) {}
    void run(unsigned customers) {
        double t = 0;
        for (unsigned i = 0; i < customers; ++i) events_.push(Event{t += gap_(gen_), Kind::Arrival, i});
        while (not events_.empty()) {
            const auto e = events_.top();
            events_.pop();
            std::cout << std::setw(7) << std::setprecision(3) << e.time << ' ' << e.kind << e.customer << '\n';
            if (e.kind == Kind::Arrival) line_.emplace(e.customer, e.time); else busy_ = false;
            if (!busy_ and !line_.empty()) {
                unsigned who; double since;
                std::tie(who, since) = line_.front();
                line_.pop();
                waits_.push_back(e.time - since);
                events_.push({e.time + service_(gen_), Kind::Departure, who});
                busy_ = true;
            }
        }
        waits_.remove_if([](double w) { return w == 0; });
        waits_.sort(std::greater<>());
        std::cout << waits_.size() << " waited, longest " << waits_.front() << std::endl;
    }
private:
    std::mt19937 gen_;
    std::exponential_distribution<double> gap_;
    std::uniform_real_distribution<> service_;
    std::priority_queue<Event, std::vector<Event>, std::greater<Event>> events_;
    std::queue<std::pair<unsigned, double>> line_;
    std::list<double> waits_;
    bool busy_{false};
};
}
int main() { sim::Bank(2024).run(6); }
