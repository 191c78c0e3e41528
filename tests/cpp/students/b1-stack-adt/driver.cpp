#include <iostream>
#include "ArrayStack.h"
using namespace std;
void tester(StackInterface<string>* s)
{
   string items[] = {"zero", "one", "two", "three"};
   for (int i = 0; i < 4; i++) if (!s->push(items[i])) cout << "Failed to push " << items[i] << endl;
   try { for (;;) { cout << s->peek() << endl; s->pop(); } }
   catch (PrecondViolated e) { cout << e.what() << endl; }
}
int main()
{
   StackInterface<string>* s = new ArrayStack<string, 3>();
   tester(s);
   delete s;
   s = nullptr;
   ArrayStack<string> big;
   tester(&big);
}
