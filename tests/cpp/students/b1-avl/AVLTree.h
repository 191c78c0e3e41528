#ifndef AVLTREE_H
#define AVLTREE_H
#include <algorithm>
#include <functional>
#include <iostream>

template <typename Comparable>
class AVLTree {
public:
    AVLTree() : root{nullptr} {}
    AVLTree(const AVLTree& rhs) : root{nullptr} { root = clone(rhs.root); }
    AVLTree(AVLTree&& rhs) noexcept : root{rhs.root} { rhs.root = nullptr; }
    ~AVLTree() { makeEmpty(root); }
    AVLTree& operator=(AVLTree rhs) { std::swap(root, rhs.root); return *this; }
    void insert(const Comparable& x) { insert(x, root); }
    void remove(const Comparable& x) { remove(x, root); }
    void inorder(std::function<void(const Comparable&, int)> visit) const { inorder(root, visit); }

private:
    struct Node {
        Comparable element;
        Node *left, *right;
        int height;
        Node(const Comparable& e, Node* l, Node* r, int h = 0) : element{e}, left{l}, right{r}, height{h} {}
    };
    Node* root;
    static const int ALLOWED_IMBALANCE = 1;
    int height(Node* t) const { return t == nullptr ? -1 : t->height; }
    void insert(const Comparable& x, Node*& t);
    void remove(const Comparable& x, Node*& t);
    void balance(Node*& t);
    void rotate(Node*& k, bool withLeft);
    Node* clone(Node* t) const;
    void makeEmpty(Node*& t) { if (t) { makeEmpty(t->left); makeEmpty(t->right); delete t; } t = nullptr; }
    void inorder(Node* t, std::function<void(const Comparable&, int)>& visit) const {
        if (!t) return;
        inorder(t->left, visit); visit(t->element, t->height); inorder(t->right, visit);
    }
};
#include "AVLTree.tpp"
#endif
