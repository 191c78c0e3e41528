auto counter() {
  int count = 0;
  return [&count] { return ++count; }; // use-after-free: count
}
int main() {
  auto next = counter();
  return next();
}
