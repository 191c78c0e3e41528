#include <iostream>
#include <memory>
#include <string>
#include <utility>
template <typename T>
class Vector {
    T* data_ = nullptr;
    size_t size_ = 0, cap_ = 0;
    void grow(size_t n) {
        T* fresh = static_cast<T*>(::operator new(n * sizeof(T)));
        for (size_t i = 0; i < size_; ++i) { new (fresh + i) T(std::move(data_[i])); data_[i].~T(); }
        ::operator delete(data_);
        data_ = fresh; cap_ = n;
    }
public:
    using const_iterator = const T*;
    Vector() = default;
    Vector(const Vector& o) { grow(o.size_); std::uninitialized_copy(o.begin(), o.end(), data_); size_ = o.size_; }
    Vector(Vector&& o) noexcept : data_(std::exchange(o.data_, nullptr)), size_(std::exchange(o.size_, 0)), cap_(std::exchange(o.cap_, 0)) {}
    ~Vector() { while (size_) pop_back(); ::operator delete(data_); }
    template <typename... Args> T& emplace_back(Args&&... args) {
        if (size_ == cap_) grow(cap_ ? cap_ * 2 : 1);
        return *new (&data_[size_++]) T(std::forward<Args>(args)...);
    }
    void pop_back() { data_[--size_].~T(); }
    const_iterator begin() const noexcept { return data_; }
    const_iterator end() const noexcept { return data_ + size_; }
    auto capacity() const -> size_t { return cap_; }
};
int main() {
    Vector<std::string> v;
    v.emplace_back("short"); v.emplace_back(20, 'x'); v.emplace_back().append("late");
    Vector<Vector<std::string>> vv;
    vv.emplace_back(v); vv.emplace_back(std::move(v));
    for (auto& row : vv) { for (auto& s : row) std::cout << s << ' '; std::cout << row.capacity() << '\n'; }
    Vector<int> n; n.emplace_back(3); n.pop_back();
    std::cout << v.capacity() << n.capacity() << '\n';
}
