#ifndef LINKED_LIST_
#define LINKED_LIST_
#include <iterator>
#include <type_traits>
#include "ListInterface.h"
template<class ItemType> struct Node { ItemType item; Node<ItemType>* next; };
template<class ItemType>
class LinkedList : public ListInterface<ItemType> {
protected:
   Node<ItemType>* headPtr;
   int itemCount;
public:
   template <bool IsConst> class Iter : public std::iterator<std::forward_iterator_tag, ItemType> {
      Node<ItemType>* cur;
      template <bool> friend class Iter;
   public:
      using reference = typename std::conditional<IsConst, const ItemType&, ItemType&>::type;
      Iter(Node<ItemType>* p = nullptr) : cur(p) {}
      template <bool C = IsConst, typename = std::enable_if_t<C>> Iter(const Iter<false>& o) : cur(o.cur) {}
      reference operator*() const { return cur->item; }
      auto operator->() const -> decltype(&**this) { return &cur->item; }
      Iter& operator++() { cur = cur->next; return *this; }
      friend bool operator==(const Iter& a, const Iter& b) { return a.cur == b.cur; }
      friend bool operator!=(const Iter& a, const Iter& b) { return !(a == b); }
   };
   typedef Iter<false> iterator;
   typedef Iter<true> const_iterator;
   LinkedList() : headPtr(nullptr), itemCount(0) {}
   virtual ~LinkedList();
   iterator begin() { return headPtr; }
   iterator end() { return {}; }
   int getLength() const { return itemCount; }
   bool insert(int newPosition, const ItemType& newEntry);
   ItemType getEntry(int position) const;
};
template<class T>
class SortedList : private LinkedList<T> {
public:
   using LinkedList<T>::begin;
   using LinkedList<T>::end;
   using LinkedList<T>::getEntry;
   using typename LinkedList<T>::const_iterator;
   void insertSorted(const T& x) { int p = 1; while (p <= this->itemCount && getEntry(p) < x) p++; LinkedList<T>::insert(p, x); }
};
#include "LinkedList.tcc"
#endif
