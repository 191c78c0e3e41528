#ifndef ARRAY_STACK_
#define ARRAY_STACK_
#include <stdexcept>
#include <string>
#include "StackInterface.h"
class PrecondViolated : public std::logic_error
{
public:
   PrecondViolated(const std::string& message = "") : std::logic_error("Precondition violated: " + message) {}
};
template<class ItemType, int MAX = 8>
class ArrayStack : public StackInterface<ItemType>
{
private:
   ItemType items[MAX];
   int top;
public:
   ArrayStack();
   bool isEmpty() const;
   bool push(const ItemType& newEntry);
   bool pop();
   ItemType peek() const;
};
#include "ArrayStack.cpp"
#endif
