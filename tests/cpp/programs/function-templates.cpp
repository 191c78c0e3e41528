#include <cstdio>
template <typename T> T larger(T a, T b) { return a < b ? b : a; }
template <class T> void kind(T) { printf("value "); }
template <class T> void kind(T *) { printf("pointer "); }
template <class T> void kind(const T *) { printf("const-pointer "); }
void kind(int) { printf("plain "); }
template <class T, int N> int length(T (&)[N]) { return N; }
template <class To, class From> To convert(From from) { return To(from); }
template <class R, class A> R call(R (*f)(A), A a) { return f(a); }
template <class T> struct Box {
  T item;
};
struct IntBox : Box<int> {};
template <class T> T open(const Box<T> &box) { return box.item; }
template <class T> int calls() {
  static int n;
  return ++n;
}
template <class T> T declaredFirst(T);
template <class T = long> int size() { return sizeof(T); }
double half(int n) { return n / 2.0; }
int main() {
  int n = 1, list[5];
  const int c = 2;
  kind(n);
  kind('a');
  kind(&n);
  kind(&c);
  kind("text");
  kind<>(n);
  kind(list);
  puts("");
  IntBox box;
  box.item = 6;
  int (*chosen)(int, int) = larger;
  calls<int>();
  printf("%d %.1f %d %d %c %.1f %d %d\n", larger(n, c), larger<double>(1, 2.5), length(list), length("abc"),
         convert<char>(65.2), call(half, 3), open(box), chosen(3, 4));
  printf("%d %d %d %d\n", calls<int>(), calls<char>(), declaredFirst(4), size());
}
template <class U> U declaredFirst(U u) { return -u; }
