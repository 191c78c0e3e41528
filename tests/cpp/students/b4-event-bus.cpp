#include <algorithm>
#include <functional>
#include <iostream>
#include <list>
#include <map>
#include <set>
#include <string>
#include <tuple>
#include <unordered_map>
#include <vector>
using namespace std;
using namespace std::placeholders;
template <typename Signature> class Signal;
template <typename R, typename... Args> class Signal<R(Args...)> {
    map<int, function<R(Args...)>> slots;
    int next = 0;
public:
    int connect(function<R(Args...)> f) { slots.emplace(next, move(f)); return next++; }
    template <class T> int connect(T* obj, R (T::*m)(Args...)) { return connect([=](Args... a) { return (obj->*m)(a...); }); }
    void disconnect(int id) { slots.erase(id); }
    void operator()(Args... a) const { for (auto& s : slots) s.second(a...); }
};
class Logger {
    Logger() { cout << "[log open]\n"; }
    ~Logger() { cout << "[log closed after " << lines << "]\n"; }
    int lines = 0;
public:
    Logger(Logger const&) = delete;
    static Logger& get() { static Logger instance; return instance; }
    template <class T> Logger& operator<<(const T& x) { cout << x; return *this; }
    Logger& operator<<(ostream& (*m)(ostream&)) { lines++; m(cout); return *this; }
};
struct Book {
    multimap<double, pair<string, int>, greater<double>> bids;
    void add(const string& who, double price, int qty) { bids.insert(make_pair(price, make_pair(who, qty))); }
};
void audit(const char* tag, const string& who, int qty) { Logger::get() << tag << who << " x" << qty << endl; }
template <class Tuple, size_t... I> void show(const Tuple& t, index_sequence<I...>) { using expand = int[]; (void)expand{0, (cout << get<I>(t) << ';', 0)...}; cout << '\n'; }
template <class... T> void show(const tuple<T...>& t) { show(t, index_sequence_for<T...>{}); }
int main() {
    Signal<void(const string&, double, int)> onBid;
    Book book;
    onBid.connect(&book, &Book::add);
    int id = onBid.connect(bind(audit, "bid ", _1, _3));
    vector<tuple<string, double, int>> orders = {{"ann", 10.5, 3}, {"bob", 11, 1}, {"cy", 10.5, 7}};
    for (auto& o : orders) { apply(onBid, o); show(o); if (get<int>(o) == 1) onBid.disconnect(id); }
    auto range = book.bids.equal_range(10.5);
    for_each(range.first, range.second, [](const decltype(book.bids)::value_type& e) { Logger::get() << e.second.first << endl; });
    set<string> a{"ann", "bob", "dee"}, b, both;
    transform(orders.begin(), orders.end(), inserter(b, b.end()), [](auto& o) { return get<0>(o); });
    set_intersection(a.begin(), a.end(), b.begin(), b.end(), inserter(both, both.begin()));
    vector<size_t> lengths(b.size());
    transform(b.begin(), b.end(), lengths.begin(), mem_fn(&string::size));
    cout << both.size() << lengths.back() << endl;
}
