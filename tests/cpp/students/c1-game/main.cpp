#include <iostream>
#include "entity.h"
using game::Entity;
template <int Damage>
struct Fighter : Entity {
  using Entity::Entity;
  void Act(game::World* w) final { if (Entity* e = w->Other(this)) e->Hit(Damage); }
};
int main() {
  game::World w;
  auto hero = w.Spawn<Fighter<6>>("hero", 99);
  w.Spawn<Fighter<2>>("rat", 5);
  w.Spawn<Fighter<4>>(std::string("orc"), 11);
  while (w.Tick()) {}
  std::cout << hero->name() << " wins" << std::endl;
}
