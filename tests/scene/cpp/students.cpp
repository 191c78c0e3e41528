#include <algorithm>
#include <iostream>
#include <string>
#include <unordered_map>
#include <vector>
using namespace std;

struct Student {
  string name;
  int year;
  vector<int> marks;
};

int total(const Student &student) {
  int sum = 0;
  for (int mark : student.marks) sum += mark;
  return sum;
}

void exchange(int &a, int &b) {
  int kept = a;
  a = b;
  b = kept;
}

int main() {
  vector<Student> roll = {{"Ada", 2, {70, 81}}, {"Brian", 1, {90, 85, 60}}, {"Grace", 3, {99}}};
  int calls = 0, spare = 7;
  sort(roll.begin(), roll.end(), [&](const Student &a, const Student &b) {
    calls++;
    return total(a) > total(b);
  });
  exchange(calls, spare);
  unordered_map<string, int> years;
  for (size_t i = 0; i < roll.size(); i++) years[roll[i].name] = roll[i].year;
  pair<string, int> best = {roll[0].name, total(roll[0])};
  cout << best.first << ' ' << years["Ada"] << '\n';
}
