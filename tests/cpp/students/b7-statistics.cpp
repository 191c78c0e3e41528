#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <iomanip>
#include <iostream>
#include <map>
#include <numeric>
#include <random>
#include <vector>
template <typename Container> auto mean(const Container &c) { return std::accumulate(std::begin(c), std::end(c), typename Container::value_type{}) / static_cast<double>(c.size()); }
template <typename F> double integrate(F &&f, double a, double b, unsigned n = 50) {
    const double h = (b - a) / n;
    double s = (f(a) + f(b)) / 2;
    for (auto i = 1u; i < n; ++i) s += f(a + i * h);
    return s * h;
}
std::function<double(double)> derivative(std::function<double(double)> f) { return [f](double x) { return (f(x + 1e-5) - f(x - 1e-5)) / 2e-5; }; }
constexpr unsigned long long factorial(int n) { unsigned long long r = 1; while (n > 1) r *= n--; return r; }
int main() {
    std::mt19937_64 engine{99};
    std::normal_distribution<double> height{170.0, 8.0};
    auto draw = std::bind(height, std::ref(engine));
    std::vector<double> sample;
    std::generate_n(std::back_inserter(sample), 200, draw);
    std::map<int, unsigned> bins;
    for (auto v : sample) ++bins[10 * std::lround(v / 10)];
    for (auto p : bins) std::cout << std::setw(4) << p.first << ' ' << std::string(p.second / 4, '*') << '\n';
    const auto m = mean(sample);
    std::transform(sample.cbegin(), sample.cend(), sample.begin(), [m](auto v) { return (v - m) * (v - m); });
    std::cout << std::fixed << std::setprecision(3) << m << " +- " << std::sqrt(mean(sample)) << '\n';
    std::array<int, factorial(3)> rolls;
    rolls.fill(0);
    std::uniform_int_distribution<std::size_t> die(0, rolls.size() - 1);
    for (int i = 0; i < 300; ++i) rolls[die(engine)]++;
    std::cout << mean(rolls) << ' ' << *std::min_element(rolls.begin(), rolls.end()) << '\n';
    auto cubic = [](double x) { return x * x * x - 2 * x - 5; };
    double x = 2;
    while (std::abs(cubic(x)) > 1e-10) x -= cubic(x) / derivative(cubic)(x);
    std::cout << std::scientific << std::setprecision(8) << x << ' ' << integrate(static_cast<double (*)(double)>(std::sin), 0, M_PI) << std::endl;
}
