#include <string>
#include "BinarySearchTree.h"
using namespace std;
int main() {
    BinarySearchTree<int> t;
    for (int i = 7; i != 0; i = (i + 7) % 17) t.insert(i);
    BinarySearchTree<int> u = t;
    for (int i = 1; i < 17; i += 2) t.remove(i);
    t.printTree(); u.printTree();
    BinarySearchTree<string, greater<string>> names;
    try { names.findMin(); } catch (UnderflowException&) { cout << "empty\n"; }
    for (auto s : {"pear", "apple", "quince", "fig"}) names.insert(s);
    names.remove("pear");
    names.printTree();
    cout << names.findMin() << '\n';
}
