#include <algorithm>
#include <chrono>
#include <iostream>
#include <random>
#include <string>
#include <thread>
#include <vector>
#ifdef _WIN32
#include <windows.h>
#else
#include <unistd.h>
#endif
using std::cin; using std::cout; using std::string;
namespace Settings { inline constexpr int lives{ 4 }; }
namespace Random {
    inline std::mt19937 generate() { std::seed_seq ss{ 1, 2, 3 }; return std::mt19937{ ss }; }
    inline std::mt19937 mt{ generate() };
    inline int get(int min, int max) { return std::uniform_int_distribution{ min, max }(mt); }
}
class Session {
    std::string_view m_word{};
    std::vector<bool> m_guessed = std::vector<bool>(26);
    int m_left{ Settings::lives };
public:
    explicit Session(std::string_view w) : m_word{ w } {}
    bool over() const { return m_left == 0 || masked() == m_word; }
    string masked() const { string s{ m_word }; std::replace_if(s.begin(), s.end(), [*this](char c) { return !m_guessed[c - 'a']; }, '_'); return s; }
    void guess(char c) { m_guessed[c - 'a'] = true; m_left -= m_word.find(c) == std::string_view::npos; }
    int left() const { return m_left; }
};
void typewrite(const string& text) { for (auto c : text) { cout << c << std::flush; std::this_thread::sleep_for(std::chrono::microseconds(10)); } usleep(10); }
int main() {
    using namespace std::literals;
    const std::vector words{ "mystery"sv, "broccoli"sv, "account"sv, "almost"sv };
    Session s{ words[Random::get(0, static_cast<int>(std::size(words)) - 1)] };
    for (char c{}; !s.over() && cin >> c;) {
        if (!cin.eof() && cin.peek() != '\n') { cin.ignore(100, '\n'); cout << "One letter.\n"; continue; }
        s.guess(c);
        typewrite(s.masked() + " " + string(s.left(), '+') + '\n');
    }
}
