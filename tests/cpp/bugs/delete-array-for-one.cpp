struct Node { int value; };
struct Holder {
  Node *node;
  Holder() { node = new Node{1}; } // cause
  ~Holder() { delete[] node; } // invalid-free: `delete`
};
int main() { Holder holder; }
