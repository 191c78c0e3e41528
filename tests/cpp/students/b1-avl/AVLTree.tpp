template <typename T>
typename AVLTree<T>::Node* AVLTree<T>::clone(Node* t) const {
    return t ? new Node{t->element, clone(t->left), clone(t->right), t->height} : nullptr;
}
template <typename T>
void AVLTree<T>::insert(const T& x, Node*& t) {
    if (t == nullptr) t = new Node{x, nullptr, nullptr};
    else if (x < t->element) insert(x, t->left);
    else if (t->element < x) insert(x, t->right);
    balance(t);
}
template <typename T>
void AVLTree<T>::remove(const T& x, Node*& t) {
    if (t == nullptr) return;
    if (x < t->element) remove(x, t->left);
    else if (t->element < x) remove(x, t->right);
    else if (t->left && t->right) {
        Node* least = t->right;
        while (least->left) least = least->left;
        t->element = least->element;
        remove(t->element, t->right);
    } else {
        Node* old = t;
        t = (t->left != nullptr) ? t->left : t->right;
        delete old;
    }
    balance(t);
}
template <typename T>
void AVLTree<T>::rotate(Node*& k2, bool withLeft) {
    Node* k1 = withLeft ? k2->left : k2->right;
    (withLeft ? k2->left : k2->right) = withLeft ? k1->right : k1->left;
    (withLeft ? k1->right : k1->left) = k2;
    k2->height = std::max(height(k2->left), height(k2->right)) + 1;
    k1->height = std::max(height(k1->left), height(k1->right)) + 1;
    k2 = k1;
}
template <typename T>
void AVLTree<T>::balance(Node*& t) {
    if (t == nullptr) return;
    if (height(t->left) - height(t->right) > ALLOWED_IMBALANCE) {
        if (height(t->left->left) < height(t->left->right)) rotate(t->left, false);
        rotate(t, true);
    } else if (height(t->right) - height(t->left) > ALLOWED_IMBALANCE) {
        if (height(t->right->right) < height(t->right->left)) rotate(t->right, true);
        rotate(t, false);
    }
    t->height = std::max(height(t->left), height(t->right)) + 1;
}
