struct Node {
  int value;
  Node *next;
  Node(int v) { value = v; }
};
int main() {
  Node *head = new Node(1);
  int sum = 0;
  for (Node *n = head; n; n = n->next) sum += n->value; // uninitialised-read: next
}
