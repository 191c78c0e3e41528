#include <cstdio>
#include <cstring>
template <class T> bool same(T a, T b) { return a == b; }
template <> bool same<const char *>(const char *a, const char *b) { return !strcmp(a, b); }
template <> bool same(double a, double b) { return a - b < 0.1 && b - a < 0.1; }
template <class A, class B> struct Kind {
  static const int id = 0;
};
template <class A> struct Kind<A, A> {
  static const int id = 1;
};
template <class A, class B> struct Kind<A *, B> {
  static const int id = 2;
};
template <class A> struct Kind<A *, A *> {
  static const int id = 3;
};
template <class A, int N> struct Kind<A[N], void> {
  static const int id = N;
};
template <> struct Kind<int, int> {
  static int get();
};
int Kind<int, int>::get() { return 4; }
template <class T> struct Printer {
  void print();
  static int width;
};
template <class T> void Printer<T>::print() { printf("any%d ", width); }
template <> void Printer<bool>::print() { printf("bool "); }
template <class T> int Printer<T>::width = 1;
template <> int Printer<long>::width = 8;
template <class T> struct Printer<T *> {
  void print();
};
template <class T> void Printer<T *>::print() {
  printf("pointer-to-");
  Printer<T>().print();
}
int main() {
  char text[] = "a";
  printf("%d %d %d\n", same(1, 2), same<const char *>(text, "a"), same(1.0, 1.05));
  printf("%d %d %d %d %d %d\n", Kind<int, char>::id, Kind<char, char>::id, Kind<int *, char>::id,
         Kind<int *, int *>::id, Kind<int[7], void>::id, Kind<int, int>::get());
  Printer<int>().print();
  Printer<bool **>().print();
  Printer<long>().print();
}
