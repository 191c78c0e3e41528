#include <chrono>
#include <iostream>
#include <string>
#include <string_view>
#include <thread>
using namespace std;
using namespace std::chrono;

int main() {
  auto start = steady_clock::now();
  this_thread::sleep_for(milliseconds(20));
  steady_clock::time_point stop = steady_clock::now();
  duration<double, milli> taken = stop - start;
  cout << (stop > start) << (taken.count() >= 20) << duration_cast<minutes>(stop - start).count() << (start + hours(1) > stop) << '\n';
  auto total = hours(1) + minutes(30) + seconds(15);
  total += seconds(45);
  cout << total.count() << ' ' << duration_cast<minutes>(total).count() << ' ' << duration<double, ratio<3600>>(total).count() << ' '
       << (total % hours(1)).count() << ' ' << total / minutes(7) << ' ' << (2 * total / 3).count() << (milliseconds(1000) == seconds(1)) << '\n';
  cout << (1min + 30s).count() << " " << (1.5s + 20ms).count() << ("a\0b"s + "c").size() << "xy"sv.size() << endl;
  cout << (system_clock::to_time_t(high_resolution_clock::now()) > 1600000000) << '\n';
}
