#include <iostream>
#include <random>
using namespace std;

template <class Engine> void draw(Engine engine) {
  uniform_int_distribution<> die(1, 6);
  uniform_int_distribution<long long> wide(-1, 1000000000000000LL);
  uniform_real_distribution<double> real(-1, 1);
  uniform_real_distribution<float> rough;
  normal_distribution<> normal(10, 2);
  bernoulli_distribution coin(0.3);
  exponential_distribution<> wait(2);
  cout << engine() << ':';
  engine.discard(700);
  for (int i = 0; i < 3; i++)
    cout << ' ' << die(engine) << ' ' << wide(engine) << ' ' << real(engine) << ' ' << rough(engine) << ' ' << normal(engine) << ' ' << coin(engine) << ' ' << wait(engine);
  cout << '\n';
}

int main() {
  draw(mt19937());
  draw(mt19937(42));
  draw(mt19937_64(7));
  draw(default_random_engine(123));
  draw(minstd_rand(0));
  seed_seq seeds{1, 2, 3};
  draw(mt19937_64(seeds));
  draw(minstd_rand(seeds));
  random_device device;
  mt19937 seeded(device());
  cout << (uniform_int_distribution<int>(0, 9)(seeded) < 10) << '\n';
}
