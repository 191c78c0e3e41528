// The standard's suffixes on literals. The parser turns `"text"s` and `10ms` into calls of these functions.
// Declares: literals string_literals string_view_literals chrono_literals
// Declares: __text_s __text_sv __number_h __number_min __number_s __number_ms __number_us __number_ns

namespace string_literals {}
namespace string_view_literals {}
namespace chrono_literals {}
namespace literals {
namespace string_literals {}
namespace string_view_literals {}
namespace chrono_literals {}
}

template <size_t size> auto __text_s(const char (&text)[size]) { return string(text, size - 1); }
template <size_t size> auto __text_sv(const char (&text)[size]) { return string_view(text, size - 1); }

#define COUNTS(suffix, unit) \
  template <class N> auto __number_##suffix(N count) { return chrono::duration<decltype(count + 0L), chrono::unit::period>(count); }
COUNTS(h, hours) COUNTS(min, minutes) COUNTS(s, seconds) COUNTS(ms, milliseconds) COUNTS(us, microseconds) COUNTS(ns, nanoseconds)
