#ifndef ENTITY_H_
#define ENTITY_H_
#include <memory>
#include <string>
#include <vector>
namespace game {
class World;
class Entity {
 public:
  Entity(std::string name, int hp);
  virtual ~Entity() = 0;
  virtual void Act(World* world) = 0;
  bool alive() const { return hp_ > 0; }
  const std::string& name() const { return name_; }
  void Hit(int damage);
 protected:
  static const int kMaxHp;
  std::string name_;
  int hp_;
};
class World {
 public:
  template <typename T, typename... Args>
  T* Spawn(Args&&... args) {
    static_assert(std::is_base_of<Entity, T>::value, "T must be an Entity");
    entities_.push_back(std::make_unique<T>(std::forward<Args>(args)...));
    return static_cast<T*>(entities_.back().get());
  }
  Entity* Other(const Entity* self);
  bool Tick();
 private:
  std::vector<std::unique_ptr<Entity>> entities_;
};
}  // namespace game
#endif
