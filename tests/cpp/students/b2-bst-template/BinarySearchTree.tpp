template <typename C, typename L>
void BinarySearchTree<C, L>::insert(const C& x, Link& t) {
    if (!t) t = std::make_unique<BinaryNode>(x);
    else if (isLess(x, t->element)) insert(x, t->left);
    else if (isLess(t->element, x)) insert(x, t->right);
}
template <typename C, typename L>
void BinarySearchTree<C, L>::remove(const C& x, Link& t) {
    if (!t) return;
    if (isLess(x, t->element)) remove(x, t->left);
    else if (isLess(t->element, x)) remove(x, t->right);
    else if (t->left && t->right) { t->element = findMin(t->right.get())->element; remove(t->element, t->right); }
    else t = std::move(t->left ? t->left : t->right);
}
template <typename C, typename L>
typename BinarySearchTree<C, L>::Link BinarySearchTree<C, L>::clone(const Link& t) const {
    if (!t) return nullptr;
    Link copy(new BinaryNode(t->element));
    copy->left = clone(t->left);
    copy->right = clone(t->right);
    return copy;
}
