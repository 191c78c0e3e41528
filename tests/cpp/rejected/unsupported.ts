const inMain = (before, body) => `${before}\nint main() {\n${body} //!\n}`;
const atTop = (text) => `${text} //!\nint main() {}`;

/** Programs that g++ accepts and Memstep refuses: the feature's name in the message, and the text with `//!` on its line. */
export const UNSUPPORTED = [
  ["threads", atTop("#include <mutex>")],
  ["thread", inMain("#include <thread>", "std::thread worker;")],
  ["regex", inMain("#include <regex>", 'std::regex word("a+");')],
  ["variant", inMain("#include <variant>", "std::variant<int, char> v;")],
  ["any", inMain("#include <any>", "std::any a;")],
  ["complex", inMain("#include <complex>", "std::complex<double> z;")],
  ["filesystem", inMain("#include <filesystem>", 'std::filesystem::exists("a");')],
  ["libraries outside the standard", atTop("#include <ext/pb_ds/assoc_container.hpp>")],
  ["wide characters", inMain("", 'auto text = L"a";')],
  ["wide characters", inMain("", "wchar_t letter;")],
  ["__int128", inMain("", "__int128 big = 1;")],
  ["literals of your own", atTop('int operator""_k(unsigned long long n) { return n; }')],
  ["`try` around a whole constructor", atTop("struct A { A() try {} catch (...) {} };")],
  ["capturing `*this`", atTop("struct A { void f() { [*this] {}; } };")],
  ["statements inside", inMain("", "return ({ 0; });")],
  ["deduction guides", atTop("template <class T> struct Box { Box(T) {} };\nBox(const char *) -> Box<long>;")],
  ["unnamed union", inMain("", "union { int i; char c; };")],
  ["asm", inMain("", 'asm("nop");')],
  ["thread", atTop("thread_local int n;")],
];
