template<class ItemType, int MAX>
ArrayStack<ItemType, MAX>::ArrayStack() : top(-1) { }
template<class ItemType, int MAX>
bool ArrayStack<ItemType, MAX>::isEmpty() const { return top < 0; }
template<class ItemType, int MAX>
bool ArrayStack<ItemType, MAX>::push(const ItemType& newEntry)
{
   if (top >= MAX - 1) return false;
   items[++top] = newEntry;
   return true;
}
template<class ItemType, int MAX>
bool ArrayStack<ItemType, MAX>::pop() { return !this->isEmpty() && top-- >= 0; }
template<class ItemType, int MAX>
ItemType ArrayStack<ItemType, MAX>::peek() const
{
   if (isEmpty()) throw PrecondViolated("peek() called with empty stack");
   return items[top];
}
