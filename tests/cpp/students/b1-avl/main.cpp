#include <string>
#include "AVLTree.h"
int main() {
    AVLTree<int> t;
    for (int i = 7; i != 0; i = (i + 7) % 20) t.insert(i);
    AVLTree<int> u;
    u = t;
    for (int i = 1; i < 20; i += 2) u.remove(i);
    int sum = 0;
    u.inorder([&sum](const int& x, int h) { sum += x; std::cout << x << '(' << h << ") "; });
    std::cout << sum << std::endl;
    AVLTree<std::string> words;
    for (auto w : {"pear", "apple", "fig", "quince", "date"}) words.insert(w);
    words.inorder([](const std::string& s, int) { std::cout << s << ' '; });
}
