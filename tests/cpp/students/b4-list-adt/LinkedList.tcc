template<class ItemType> LinkedList<ItemType>::~LinkedList() {
   while (auto p = headPtr) { headPtr = p->next; delete p; }
}
template<class ItemType> bool LinkedList<ItemType>::insert(int newPosition, const ItemType& newEntry) {
   Node<ItemType>** link = &headPtr;
   while (--newPosition > 0) link = &(**link).next;
   *link = new Node<ItemType>{newEntry, *link};
   return itemCount++, true;
}
template<class ItemType> ItemType LinkedList<ItemType>::getEntry(int position) const {
   if (position < 1 || position > itemCount) throw(PrecondViolatedExcep(std::string(__func__) + "() called with an invalid position."));
   return *std::next(const_iterator(headPtr), position - 1);
}
