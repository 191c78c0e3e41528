#ifndef LIST_INTERFACE_
#define LIST_INTERFACE_
#include <stdexcept>
#include <string>
class PrecondViolatedExcep : public std::logic_error {
public:
   PrecondViolatedExcep(const std::string& message = "") : std::logic_error("Precondition Violated: " + message) {}
};
template<class ItemType>
class ListInterface {
public:
   virtual int getLength() const = 0;
   virtual bool insert(int newPosition, const ItemType& newEntry) = 0;
   virtual ItemType getEntry(int position) const noexcept(false) = 0;
   virtual ~ListInterface() { }
};
#endif
