const inMain = (before, body) => `${before}\nint main() {\n${body} //!\n}`;
const atTop = (text) => `${text} //!\nint main() {}`;

/** Programs that g++ accepts and Memstep refuses: the feature's name in the message, and the text with `//!` on its line. */
export const UNSUPPORTED = [
  ["threads", atTop("#include <mutex>")],
  ["thread", inMain("#include <thread>", "std::thread worker;")],
  ["regex", inMain("#include <regex>", 'std::regex word("a+");')],
  ["valarray", inMain("#include <valarray>", "std::valarray<int> v;")],
  ["filesystem", inMain("#include <filesystem>", 'std::filesystem::exists("a");')],
  ["libraries outside the standard", atTop("#include <ext/rope>")],
  ["wide characters", inMain("", 'auto text = L"a";')],
  ["wide characters", inMain("", "wchar_t letter;")],
  ["__int128", inMain("", "__int128 big = 1;")],
  ["literals of your own", atTop('int operator""_k(unsigned long long n) { return n; }')],
  ["`try` around a whole constructor", atTop("struct A { A() try {} catch (...) {} };")],
  ["statements inside", inMain("", "return ({ 0; });")],
  [
    "deduction guides",
    atTop("template <class T> struct Box { Box(T) {} };\nBox(const char *) -> Box<long>;"),
  ],
  ["unnamed union", inMain("", "union { int i; char c; };")],
  [
    "specialising a variable template",
    atTop("template <int N> constexpr int f = N;\ntemplate <> constexpr int f<0> = 1;"),
  ],
  ["`constexpr` array or object", atTop("constexpr int sizes[] = {1, 2};\nint cells[sizes[1]];")],
  ["`constexpr` array or object", atTop("struct P { int x; };\nconstexpr P p{2};\nint cells[p.x];")],
  [
    "`tuple_size`",
    `#include <tuple>
struct P { int a; template <int> int get() { return 2; } };
template <> struct std::tuple_size<P> { static const int value = 1; };
template <> struct std::tuple_element<0, P> { using type = int; };
int main() { auto [x] = P(); } //!`,
  ],
  ["not a plain local", atTop("int pair[2];\nauto [a, b] = pair;")],
  ["`packed`", atTop("struct __attribute__((packed)) P { char c; int i; };")],
  ["asm", inMain("", 'asm("nop");')],
  ["thread", atTop("thread_local int n;")],
];
