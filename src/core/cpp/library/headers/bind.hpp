// `bind` and its placeholders.
// Declares: bind placeholders

template <size_t index> struct __placeholder {};

namespace placeholders {
#define PLACEHOLDER(number) inline const __placeholder<number - 1> _##number{};
PLACEHOLDER(1) PLACEHOLDER(2) PLACEHOLDER(3) PLACEHOLDER(4) PLACEHOLDER(5) PLACEHOLDER(6)
}

// What a stored argument stands for in one call.
template <class Stored, class Given> Stored& __argument(Stored& stored, Given&) { return stored; }
template <class T, class Given> T& __argument(reference_wrapper<T>& stored, Given&) { return stored.get(); }
template <size_t index, class Given> decltype(auto) __argument(__placeholder<index>&, Given& given) { return std::get<index>((Given&&)given); }

template <class F, class... Stored> struct __bound {
  mutable F __f;
  mutable tuple<Stored...> __stored;

  template <class Given, size_t... i> decltype(auto) __call(Given given, integer_sequence<size_t, i...>) const {
    return std::invoke(__f, __argument(std::get<i>(__stored), given)...);
  }
  template <class... Args> decltype(auto) operator()(Args&&... args) const {
    return __call(tuple<Args&&...>((Args&&)args...), index_sequence_for<Stored...>());
  }
};

template <class F, class... Stored> __bound<F, Stored...> bind(F f, Stored... stored) { return {(F&&)f, tuple<Stored...>((Stored&&)stored...)}; }
