#include <iostream>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
using namespace std;
typedef struct node {
  int data;
  struct node *next;
} Node, *List;
class Error : public exception {
public:
  const char *what() const throw() { return "error"; }
};
class Name {
  char text[8];

public:
  Name(char *s) { strcpy(text, s); };
  inline void show(void);
};
inline void Name::show(void) { cout << text << endl; };
main() {
  register int i;
  List head = NULL;
  for (i = 0; i < 3; i++) {
    List made = (List)malloc(sizeof(struct node));
    made->data = i;
    made->next = head;
    head = made;
  }
  int sizes[i];
  while (head != 0) {
    Node *old = head;
    sizes[--i] = old->data;
    head = head->next;
    free(old);
  }
  Name name("old");
  name.show();
  try {
    throw Error();
  } catch (exception &e) {
    cout << e.what() << sizes[2] << "\n";
  }
}
