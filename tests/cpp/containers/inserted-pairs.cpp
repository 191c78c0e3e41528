#include <cstdio>
#include <map>
#include <set>
#include <string>
#include <unordered_map>
struct Loud {
  Loud() { printf("new "); }
  Loud(const Loud &) { printf("copy "); }
  ~Loud() { printf("end "); }
};
template <class Map> void fill() {
  Map map;
  Loud loud;
  std::pair<const char *, Loud> named("b", loud);
  map.insert(std::make_pair("a", loud));
  map.insert(named);
  map.insert({"c", loud});
  printf("%zu\n", map.size());
}
int main() {
  fill<std::map<std::string, Loud>>();
  fill<std::multimap<std::string, Loud>>();
  fill<std::unordered_map<std::string, Loud>>();
  std::set<std::pair<long, long>> wide;
  wide.insert(std::make_pair(1, 2));
  printf("%d\n", wide.insert(std::make_pair(1, 2)).second);
}
