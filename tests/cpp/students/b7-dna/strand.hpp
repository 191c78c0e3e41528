#ifndef STRAND_HPP
#define STRAND_HPP
#include <ostream>
#include <stdexcept>
#include <string>
class Strand {
public:
  Strand() = default;
  Strand(const std::string& bases);
  Strand(Strand&& rhs) noexcept { *this = std::move(rhs); }
  Strand& operator=(Strand&& rhs) noexcept;
  ~Strand() { Clear(); }
  void SpliceIn(const char* pattern, Strand& to_splice_in);
  friend std::ostream& operator<<(std::ostream& os, const Strand& s) {
    for (const Node* n = s.head_; n != nullptr; n = n->next) os << n->data;
    return os;
  }
private:
  struct Node { char data = '\0'; Node* next = nullptr; Node(char c, Node* n = nullptr); };
  void Clear();
  static Node* Match(Node* from, const char* pattern);
  Node* head_ = nullptr;
  Node* tail_ = nullptr;
};
#endif
