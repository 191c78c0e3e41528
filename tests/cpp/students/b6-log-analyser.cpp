#include <algorithm>
#include <cstdint>
#include <ctime>
#include <iomanip>
#include <iostream>
#include <map>
#include <optional>
#include <sstream>
#include <unordered_map>
#include <unordered_set>
#include <vector>
enum class Level : std::uint8_t { Info = 1 << 0, Warn = 1 << 1, Error = 1 << 2 };
constexpr Level operator|(Level a, Level b) { return static_cast<Level>(static_cast<int>(a) | static_cast<int>(b)); }
struct Entry { std::time_t when; Level level; std::string user; std::optional<int> ms; };
std::optional<Entry> parse(const std::string &line) {
    static const std::unordered_map<std::string, Level> levels{{"INFO", Level::Info}, {"WARN", Level::Warn}, {"ERROR", Level::Error}};
    std::istringstream ss(line);
    std::tm tm = {};
    std::string level;
    Entry e{};
    ss >> std::get_time(&tm, "%Y-%m-%d %H:%M:%S") >> level >> e.user;
    if (ss.fail() || levels.count(level) == 0) return {};
    e.when = std::mktime(&tm);
    e.level = levels.at(level);
    if (int ms; ss >> ms) e.ms = ms;
    return e;
}
int main() {
    std::vector<Entry> entries;
    for (std::string line; std::getline(std::cin, line);)
        if (auto e = parse(line)) entries.push_back(std::move(*e)); else std::cout << "bad: " << line << '\n';
    constexpr auto serious = Level::Warn | Level::Error;
    auto split = std::stable_partition(entries.begin(), entries.end(), [](const Entry &e) { return (int)e.level & (int)serious; });
    std::for_each(entries.begin(), split, [](const Entry &e) { std::cout << std::put_time(std::gmtime(&e.when), "%a %d %b %H:%M") << ' ' << e.user << '\n'; });
    std::unordered_map<std::string, int> total;
    std::unordered_set<long> days;
    for (const Entry &e : entries) { total[e.user] += e.ms.value_or(0); days.emplace(e.when / 86400); }
    for (auto [user, ms] : total) std::cout << std::setw(6) << user << std::setw(6) << ms << '\n';
    std::cout << days.size() << " days, " << total.bucket_count() << " buckets" << std::endl;
}
