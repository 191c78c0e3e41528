#include <iostream>
#include <memory>
#include <set>
#include <unordered_set>
#include <vector>
using namespace std;

struct Shape : enable_shared_from_this<Shape> {
    virtual ~Shape() { cout << "~Shape\n"; }
    virtual int sides() const = 0;
};
struct Square : Shape {
    int sides() const override { return 4; }
};
struct Node {
    int value;
    unique_ptr<Node> next;
    Node(int value, unique_ptr<Node> next) : value(value), next(move(next)) {}
};
struct Person {
    shared_ptr<Person> child;
    weak_ptr<Person> parent;
    ~Person() { cout << "~Person\n"; }
};

int main() {
    vector<unique_ptr<Shape>> shapes;
    shapes.push_back(make_unique<Square>());
    shapes.emplace_back(new Square);
    shapes.erase(shapes.begin());
    cout << shapes[0]->sides() << (shapes[0] != nullptr) << "\n";

    unique_ptr<Node> head;
    for (int i = 0; i < 4; i++) head = make_unique<Node>(i, move(head));
    head = move(head->next);
    for (Node *at = head.get(); at; at = at->next.get()) cout << at->value;
    delete head.release();
    cout << !head << "\n";

    unique_ptr<int[]> squares(new int[3]{0, 1, 4});
    auto closer = [](int *p) { cout << "closing " << *p << "\n"; delete p; };
    unique_ptr<int, decltype(closer)> custom(new int(squares[2]), closer);
    shared_ptr<int> counted(new int(5), closer);

    shared_ptr<Shape> shape = make_shared<Square>();
    shared_ptr<Square> square = dynamic_pointer_cast<Square>(shape->shared_from_this());
    cout << shape.use_count() << (shape == square) << "\n";
    shape = move(shapes[0]);
    set<shared_ptr<Shape>> ordered = {shape, square, shape};
    unordered_set<shared_ptr<Shape>> hashed(ordered.begin(), ordered.end());
    cout << ordered.size() << hashed.count(square) << square.use_count() << "\n";

    auto mother = make_shared<Person>();
    mother->child = make_shared<Person>();
    mother->child->parent = mother;
    weak_ptr<Person> watcher = mother->child;
    if (auto child = watcher.lock()) cout << child->parent.use_count() << child.use_count() << "\n";
    mother = nullptr;
    cout << watcher.expired() << (watcher.lock() == nullptr) << "\n";
}
