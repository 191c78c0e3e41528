#pragma once
#include <functional>
#include <iostream>
#include <memory>
#include <utility>
class UnderflowException {};
template <typename Comparable, typename Compare = std::less<Comparable>>
class BinarySearchTree {
    struct BinaryNode {
        Comparable element;
        std::unique_ptr<BinaryNode> left, right;
        explicit BinaryNode(Comparable e) : element{std::move(e)} {}
    };
    using Link = std::unique_ptr<BinaryNode>;
    Link root;
    Compare isLess;
    void insert(const Comparable& x, Link& t);
    void remove(const Comparable& x, Link& t);
    static BinaryNode* findMin(BinaryNode* t) { return t->left ? findMin(t->left.get()) : t; }
    Link clone(const Link& t) const;
    void walk(const Link& t, const std::function<void(const Comparable&, int)>& f, int depth) const {
        if (t == nullptr) return;
        walk(t->left, f, depth + 1); f(t->element, depth); walk(t->right, f, depth + 1);
    }
public:
    BinarySearchTree() = default;
    BinarySearchTree(const BinarySearchTree& rhs) : root{clone(rhs.root)} {}
    void insert(const Comparable& x) { insert(x, root); }
    void remove(const Comparable& x) { remove(x, root); }
    const Comparable& findMin() const { if (!root) throw UnderflowException{}; return findMin(root.get())->element; }
    void printTree(std::ostream& out = std::cout) const {
        walk(root, [&out](const Comparable& x, int d) { out << x << '@' << d << ' '; }, 0);
        out << std::endl;
    }
};
#include "BinarySearchTree.tpp"
