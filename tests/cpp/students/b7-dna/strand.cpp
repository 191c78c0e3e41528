#include "strand.hpp"
Strand::Node::Node(char c, Node* n): data(c), next(n) {}
Strand::Strand(const std::string& bases) {
  for (std::string::const_reverse_iterator it = bases.rbegin(); it != bases.rend(); it++) {
    head_ = new Node(*it, head_);
    if (tail_ == nullptr) tail_ = head_;
  }
}
Strand& Strand::operator=(Strand&& rhs) noexcept { Clear(); std::swap(head_, rhs.head_); std::swap(tail_, rhs.tail_); return *this; }
void Strand::Clear() { while (head_) { Node* next = head_->next; delete head_; head_ = next; } tail_ = nullptr; }
Strand::Node* Strand::Match(Node* from, const char* p) { return !from || from->data != *p ? nullptr : p[1] ? Match(from->next, p + 1) : from; }
void Strand::SpliceIn(const char* pattern, Strand& other) {
  for (Node** at = &head_; *at; at = &(*at)->next) {
    Node* last = Match(*at, pattern);
    if (!last) continue;
    Strand removed;
    removed.head_ = *at;
    *at = other.head_; other.tail_->next = last->next; last->next = nullptr;
    if (last == tail_) tail_ = other.tail_;
    other.head_ = other.tail_ = nullptr;
    return;
  }
  throw std::runtime_error(std::string("no ") + pattern);
}
