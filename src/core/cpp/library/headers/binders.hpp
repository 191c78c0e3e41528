// The function adaptors from before lambdas. C++17 dropped them, but g++ keeps them and older textbooks use them.
// Declares: bind1st bind2nd not1 not2 ptr_fun mem_fun mem_fun_ref

template <class F, class T> auto bind1st(F f, T first) { return [=](const auto& second) { return f(first, second); }; }
template <class F, class T> auto bind2nd(F f, T second) { return [=](const auto& first) { return f(first, second); }; }
template <class F> auto not1(F f) { return std::not_fn(f); }
template <class F> auto not2(F f) { return std::not_fn(f); }
template <class A, class R> auto ptr_fun(R (*f)(A)) { return f; }
template <class A, class B, class R> auto ptr_fun(R (*f)(A, B)) { return f; }
template <class Member> auto mem_fun(Member member) { return std::mem_fn(member); }
template <class Member> auto mem_fun_ref(Member member) { return std::mem_fn(member); }
