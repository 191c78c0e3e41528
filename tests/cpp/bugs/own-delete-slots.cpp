#include <cstddef>
class Particle {
  static char slots[4][16];
  static bool isTaken[4];
public:
  double x = 0, speed = 1;
  static void *operator new(std::size_t) {
    int i = 0;
    while (isTaken[i]) i++;
    isTaken[i] = true;
    return slots[i];
  }
  static void operator delete(void *p) { isTaken[((char *)p - slots[0]) / 16] = false; }
  void move() { x += speed; } // use-after-free: speed
};
char Particle::slots[4][16];
bool Particle::isTaken[4];
int main() {
  Particle *all[] = {new Particle, new Particle};
  delete all[1]; // cause
  for (Particle *each : all) each->move();
}
