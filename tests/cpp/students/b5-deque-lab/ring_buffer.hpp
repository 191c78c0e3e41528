#pragma once
#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <stdexcept>
namespace lab {
template <class T>
class ring_buffer {
  T* data_ = nullptr;
  std::size_t cap_ = 0, head_ = 0, size_ = 0;
  std::allocator<T> alloc_;
  T* slot(std::size_t i) const noexcept { return data_ + (head_ + i) % cap_; }
  void grow();
public:
  using value_type = T;
  struct iterator {
    using iterator_category = std::random_access_iterator_tag;
    using value_type = T; using difference_type = std::ptrdiff_t; using pointer = T*; using reference = T&;
    const ring_buffer* owner; difference_type i;
    reference operator*() const { return *owner->slot(i); }
    iterator& operator+=(difference_type n) { i += n; return *this; }
    iterator& operator++() { return *this += 1; }
    iterator& operator--() { return *this += -1; }
    iterator operator+(difference_type n) const { return {owner, i + n}; }
    iterator operator-(difference_type n) const { return {owner, i - n}; }
    difference_type operator-(iterator o) const { return i - o.i; }
    bool operator==(iterator o) const { return i == o.i; }
    bool operator!=(iterator o) const { return i != o.i; }
    bool operator<(iterator o) const { return i < o.i; }
  };
  ring_buffer(std::initializer_list<T> il) { std::copy(il.begin(), il.end(), std::back_inserter(*this)); }
  ~ring_buffer() { while (size_) pop_front(); alloc_.deallocate(data_, cap_); }
  template <class... Args> T& emplace_back(Args&&... args) {
    if (size_ == cap_) grow();
    std::allocator_traits<std::allocator<T>>::construct(alloc_, slot(size_), std::forward<Args>(args)...);
    return *slot(size_++);
  }
  void push_back(const T& x) { emplace_back(x); }
  void pop_front() { if (!size_) throw std::underflow_error{"empty ring"}; std::destroy_at(slot(0)); head_ = (head_ + 1) % cap_; --size_; }
  iterator begin() const { return {this, 0}; }
  iterator end() const { return {this, static_cast<std::ptrdiff_t>(size_)}; }
  auto rbegin() const { return std::make_reverse_iterator(end()); }
};
template <class T> void ring_buffer<T>::grow() {
  const auto cap = std::max<std::size_t>(2, cap_ * 2);
  T* fresh = alloc_.allocate(cap);
  std::uninitialized_move(begin(), end(), fresh);
  std::destroy(begin(), end());
  if (data_) alloc_.deallocate(data_, cap_);
  data_ = fresh; cap_ = cap; head_ = 0;
}
}
