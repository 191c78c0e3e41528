#include <cstddef>
#include <iostream>
#include <string>
#include <type_traits>
#include <utility>
template <typename T> class SharedPtr {
    template <typename U> friend class SharedPtr;
    T *ptr_{nullptr};
    std::size_t *count_{nullptr};
public:
    constexpr SharedPtr(std::nullptr_t = nullptr) noexcept {}
    explicit SharedPtr(T *p) : ptr_{p}, count_{new std::size_t{1}} {}
    SharedPtr(const SharedPtr &o) : ptr_{o.ptr_}, count_{o.count_} { if (count_) ++*count_; }
    template <typename U, std::enable_if_t<std::is_convertible_v<U *, T *>, int> = 0>
    SharedPtr(SharedPtr<U> &&o) noexcept : ptr_{std::exchange(o.ptr_, nullptr)}, count_{std::exchange(o.count_, nullptr)} {}
    ~SharedPtr() { if (count_ && --*count_ == 0) { delete ptr_; delete count_; } }
    SharedPtr &operator=(SharedPtr o) noexcept { std::swap(ptr_, o.ptr_); std::swap(count_, o.count_); return *this; }
    std::add_lvalue_reference_t<T> operator*() const { return *ptr_; }
    T *operator->() const { return ptr_; }
    std::size_t useCount() const { return count_ ? *count_ : 0; }
    bool operator!=(std::nullptr_t) const { return ptr_; }
};
template <typename T, typename... A> auto makeShared(A &&...a) { return SharedPtr<T>(new T{std::forward<A>(a)...}); }
template <class T> struct Cons { T head; SharedPtr<const Cons> tail; };
template <class T> using List = SharedPtr<const Cons<T>>;
template <class T> List<T> cons(T x, List<T> rest = nullptr) { return makeShared<Cons<T>>(x, rest); }
template <class T, class F> auto mapped(const List<T> &l, F f) -> List<std::decay_t<decltype(f(l->head))>> {
    if (l != nullptr) return cons(f(l->head), mapped(l->tail, f));
    return {};
}
template <class T> void print(const char *label, const List<T> &l) {
    std::cout << label;
    for (auto p = l; p != nullptr; p = p->tail) {
        if constexpr (std::is_arithmetic<T>::value) std::cout << ' ' << p->head; else std::cout << " \"" << p->head << '"';
        std::cout << '/' << p.useCount();
    }
    std::cout << '\n';
}
int main() {
    auto shared = cons(2, cons(3));
    auto a = cons(1, shared), b = cons(9, shared);
    print("a", a);
    a = shared = nullptr;
    print("b", b);
    print("stars", mapped(b, [](int n) { return std::string(n, '*'); }));
}
