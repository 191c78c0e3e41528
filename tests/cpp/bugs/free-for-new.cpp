#include <cstdlib>
struct Node { int value; Node *next; };
int main() {
  Node *head = new Node(); // cause
  free(head); // invalid-free: `delete`
}
