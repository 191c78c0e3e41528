#include <array>
#include <cstdint>
#include <iostream>
#include <string_view>
namespace life {
constexpr std::size_t W = 6, H = 5;
constexpr int wrap(int i, int n) { return (i + n) % n; }
struct Offset { int dx, dy; };
constexpr std::array<Offset, 8> AROUND{{{-1, -1}, {0, -1}, {1, -1}, {-1, 0}, {1, 0}, {-1, 1}, {0, 1}, {1, 1}}};
using Grid = std::array<std::array<std::uint8_t, W>, H>;
static_assert(wrap(-1, W) == 5);
auto step(const Grid& g) -> Grid {
    Grid next{};
    for (auto y = 0u; y < g.size(); ++y)
        for (auto x = 0u; x < g[y].size(); ++x) {
            auto n = 0;
            for (const auto [dx, dy] : AROUND) n += g[wrap(y + dy, H)][wrap(x + dx, W)];
            next.at(y).at(x) = n == 3 || (n == 2 && g[y][x]);
        }
    return next;
}
void draw(const Grid& g, std::string_view marks = ".#") { for (auto&& row : g) { for (auto c : row) std::cout << marks[c]; std::cout << '\n'; } }
}
int main() {
    using namespace life;
    Grid g = {};
    g[0][1] = g[1][2] = 1; g[2].fill(0); g[2] = {1, 1, 1};
    const Grid first = g;
    for ([[maybe_unused]] int i : {1, 2, 3, 4}) g = step(g);
    draw(g);
    std::cout << (g != first) << R"( "moved\" )" << +g[3][3] << std::endl;
}
