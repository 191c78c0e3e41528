// A reference-counted handle. An object deletes itself when its last handle goes.
#include <iostream>
#include <utility>
class Counted {
  int count = 0;
  template <class T> friend class Handle;

protected:
  virtual ~Counted() = default;

public:
  int refs() const { return count; }
};
template <class T> class Handle {
  T *object;
  void retain() {
    if (object) object->count++;
  }
  void release() {
    Counted *counted = object;
    if (counted && --counted->count == 0) delete counted;
  }

public:
  Handle(T *object = nullptr) : object(object) { retain(); }
  Handle(const Handle &other) : object(other.object) { retain(); }
  Handle(Handle &&other) noexcept : object(other.object) { other.object = nullptr; }
  ~Handle() { release(); }
  Handle &operator=(Handle other) {
    std::swap(object, other.object);
    return *this;
  }
  T *operator->() const { return object; }
  T &operator*() const { return *object; }
  explicit operator bool() const { return object != nullptr; }
};
struct Page : Counted {
  const char *title;
  Handle<Page> next;
  Page(const char *title, Handle<Page> next = nullptr) : title(title), next(std::move(next)) {}
  ~Page() override { std::cout << "freed " << title << '\n'; }
};
void read(Handle<Page> page) {
  for (; page; page = page->next) std::cout << page->title << ':' << page->refs() << ' ';
  std::cout << '\n';
}
int main() {
  Handle<Page> index = new Page("index");
  Handle<Page> first = new Page("first", index);
  Handle<Page> second = new Page("second", index);
  read(first);
  index = nullptr;
  first = first;
  read(second);
  first = second;
  second = second->next;
  read(first);
}
