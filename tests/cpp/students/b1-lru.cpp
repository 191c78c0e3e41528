#include <iostream>
#include <list>
#include <optional>
#include <string>
#include <unordered_map>

template <typename K, typename V>
class LRUCache {
    using Item = std::pair<K, V>;
    std::size_t capacity_;
    std::list<Item> items_;
    std::unordered_map<K, typename std::list<Item>::iterator> index_;
public:
    explicit LRUCache(std::size_t capacity) : capacity_(capacity) {}
    [[nodiscard]] std::optional<V> get(const K& key) {
        if (auto it = index_.find(key); it != index_.end()) {
            items_.splice(items_.begin(), items_, it->second);
            return it->second->second;
        }
        return std::nullopt;
    }
    void put(const K& key, V value) {
        if (index_.count(key)) items_.erase(index_[key]);
        else if (items_.size() == capacity_) { index_.erase(items_.back().first); items_.pop_back(); }
        items_.emplace_front(key, std::move(value));
        index_[key] = items_.begin();
    }
    void print() const { for (const auto& [k, v] : items_) std::cout << k << '=' << v << ' '; std::cout << '\n'; }
};
int main() {
    LRUCache<int, std::string> cache(2);
    cache.put(1, "one"); cache.put(2, "two");
    std::cout << cache.get(1).value_or("miss") << '\n';
    cache.put(3, "three");
    if (auto v = cache.get(2)) std::cout << *v; else std::cout << "evicted\n";
    cache.put(1, "uno");
    cache.print();
}
