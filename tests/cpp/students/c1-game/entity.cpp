#include "entity.h"
#include <algorithm>
#include <iostream>
namespace game {
const int Entity::kMaxHp = 20;
Entity::Entity(std::string name, int hp) : name_{std::move(name)}, hp_{std::clamp(hp, 1, kMaxHp)} {}
Entity::~Entity() { std::cout << name_ << " leaves\n"; }
void Entity::Hit(int damage) { hp_ = std::max(0, hp_ - damage); std::cout << name_ << " has " << hp_ << "\n"; }
Entity* World::Other(const Entity* self) {
  for (auto& e : entities_) if (e.get() != self && e->alive()) return e.get();
  return nullptr;
}
bool World::Tick() {
  for (auto const& e : entities_) if (e->alive()) e->Act(this);
  entities_.erase(std::remove_if(entities_.begin(), entities_.end(), [](const std::unique_ptr<Entity>& e) { return !e->alive(); }), entities_.end());
  return entities_.size() > 1;
}
}
