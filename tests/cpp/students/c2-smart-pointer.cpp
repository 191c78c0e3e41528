#include <iostream>
#include <utility>
#include <cstddef>
template <typename T>
class Shared {
    template <typename U> friend class Shared;
    T *ptr = nullptr; unsigned *count = nullptr;
public:
    constexpr Shared() noexcept = default;
    Shared(std::nullptr_t) {}
    explicit Shared(T *p) : ptr(p), count(new unsigned(1)) {}
    Shared(const Shared &o) : ptr(o.ptr), count(o.count) { if (count) ++*count; }
    template <typename U, typename = std::enable_if_t<std::is_convertible_v<U *, T *>>>
    Shared(const Shared<U> &o) : ptr(o.ptr), count(o.count) { if (count) ++*count; }
    Shared(Shared &&o) noexcept { swap(*this, o); }
    Shared &operator=(Shared o) noexcept { swap(*this, o); return *this; }
    ~Shared() { if (count && --*count == 0) { delete ptr; delete count; } }
    friend void swap(Shared &a, Shared &b) noexcept { using std::swap; swap(a.ptr, b.ptr); swap(a.count, b.count); }
    T *operator->() const { return ptr; }
    T &operator*() const { return *ptr; }
    explicit operator bool() const { return ptr != nullptr; }
    unsigned uses() const { return count ? *count : 0; }
};
template <typename T, typename... A> Shared<T> make(A &&...a) { return Shared<T>(new T(std::forward<A>(a)...)); }
struct Base { Shared<Base> next; virtual ~Base() { std::cout << __func__ << '\n'; } virtual int id() const { return 0; } };
struct Leaf : Base { int n; Leaf(int n) : n(n) {} int id() const override { return n; } };
#define CHECK(x) std::cout << #x << ((x) ? " ok" : " FAILED") << std::endl
int main() {
    Shared<Base> a = make<Leaf>(1);
    a->next = make<Leaf>(2);
    auto b = a->next;
    CHECK(b.uses() == 2);
    a = a->next;
    CHECK((*a).id() == 2 && !a->next);
    b = nullptr;
    CHECK(a && a.uses() == 1);
}
