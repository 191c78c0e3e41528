#include "Dictionary.h"
#include <algorithm>
#include <iterator>
#include <set>
namespace {
const std::string LETTERS = "aehilorst";
}
namespace cs2 {
Dictionary::Dictionary(size_type buckets) : m_table(buckets) {}
bool Dictionary::contains(const std::string& word) const noexcept {
    const auto& chain = m_table[slot(word)];
    return std::find(chain.begin(), chain.end(), word) != chain.end();
}
bool Dictionary::insert(std::string word) {
    if (contains(word)) return false;
    if (load() >= 1.0) {
        Dictionary bigger(2 * m_table.size() + 1);
        for (auto& chain : m_table) for (auto& w : chain) bigger.insert(std::move(w));
        std::swap(*this, bigger);
    }
    m_table[slot(word)].push_front(word);
    return ++m_size;
}
auto Dictionary::suggest(const std::string& word) const -> std::vector<std::string> {
    std::set<std::string> edits;
    for (std::string::size_type i = 0; i < word.size(); i++) {
        edits.insert(std::string(word).erase(i, 1));
        for (char c : LETTERS) { edits.insert(word.substr(0, i) + c + word.substr(i)); edits.insert(std::string(word).replace(i, 1, 1, c)); }
    }
    std::vector<std::string> out;
    std::copy_if(edits.begin(), edits.end(), std::back_inserter(out), [this](const std::string& w) { return contains(w); });
    return out;
}
}
