#include <fstream>
#include <iostream>
#include <string>
#include "Graph.hpp"
int main(int argc, char const* argv[]) {
    std::ifstream in(argc > 1 ? argv[1] : "roads.txt");
    Graph<std::string> g;
    std::string a, b;
    for (double w; in >> a >> b >> w;) g.addEdge(a, b, w);
    std::cout << g;
    for (std::string goal : {"Bucharest", "Hirsova", "Paris"}) try {
        auto result = g.path("Arad", goal);
        if (result.first == Graph<std::string>::INF) { std::cout << "no route\n"; continue; }
        for (auto& city : result.second) std::cout << city << (&city == &result.second.back() ? " = " : " -> ");
        std::cout << result.first << std::endl;
    } catch (std::out_of_range const& e) { std::cout << e.what() << std::endl; }
}
