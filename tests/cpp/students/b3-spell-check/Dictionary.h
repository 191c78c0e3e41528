#pragma once
#include <forward_list>
#include <string>
#include <vector>
namespace cs2 {
class Dictionary {
public:
    using size_type = std::vector<int>::size_type;
    explicit Dictionary(size_type buckets = DEFAULT_SIZE);
    bool insert(std::string word);
    [[nodiscard]] bool contains(const std::string& word) const noexcept;
    auto suggest(const std::string& word) const -> std::vector<std::string>;
    double load() const { return static_cast<double>(m_size) / m_table.size(); }
private:
    static const size_type DEFAULT_SIZE = 3;
    std::vector<std::forward_list<std::string>> m_table;
    size_type m_size = 0;
    size_type slot(const std::string& w) const { return std::hash<std::string>{}(w) % m_table.size(); }
};
}
