// A course's worth of ordinary C++, for timing the compiler: it plans a term and prints the plan.
#include <bits/stdc++.h>
using namespace std;

struct Course {
  string code;
  int credits;
  vector<string> needs;
};

class Student {
  string name;
  map<string, int> marks;

public:
  explicit Student(const string &name) : name(name) {}

  const string &getName() const { return name; }

  void record(const string &code, int mark) { marks[code] = mark; }

  bool hasPassed(const string &code) const {
    auto found = marks.find(code);
    return found != marks.end() && found->second >= 50;
  }

  double average() const {
    if (marks.empty()) return 0;
    int sum = 0;
    for (const auto &[code, mark] : marks) sum += mark;
    return double(sum) / marks.size();
  }
};

ostream &operator<<(ostream &out, const Student &student) {
  out << left << setw(8) << student.getName();
  return out << fixed << setprecision(1) << student.average();
}

template <typename T>
class Queue {
  struct Node {
    T value;
    Node *next;
  };
  Node *head = nullptr;
  Node *tail = nullptr;

public:
  Queue() = default;
  Queue(const Queue &) = delete;

  ~Queue() {
    while (!empty()) pop();
  }

  bool empty() const { return head == nullptr; }

  void push(const T &value) {
    Node *made = new Node{value, nullptr};
    if (tail) tail->next = made;
    else head = made;
    tail = made;
  }

  T pop() {
    if (empty()) throw out_of_range("the queue is empty");
    Node *old = head;
    T value = old->value;
    head = old->next;
    if (!head) tail = nullptr;
    delete old;
    return value;
  }
};

class Catalogue {
  map<string, Course> courses;

public:
  void add(const Course &course) { courses[course.code] = course; }

  const Course &at(const string &code) const { return courses.at(code); }

  // Each course comes after those that it needs.
  vector<string> inOrder() const {
    map<string, int> waiting;
    map<string, vector<string>> opens;
    Queue<string> ready;
    for (const auto &[code, course] : courses) {
      waiting[code] = course.needs.size();
      for (const string &need : course.needs) opens[need].push_back(code);
      if (course.needs.empty()) ready.push(code);
    }
    vector<string> order;
    while (!ready.empty()) {
      order.push_back(ready.pop());
      for (const string &next : opens[order.back()]) {
        if (--waiting[next] == 0) ready.push(next);
      }
    }
    if (order.size() != courses.size()) throw logic_error("the courses need each other");
    return order;
  }

  bool mayTake(const Student &student, const string &code) const {
    if (student.hasPassed(code)) return false;
    for (const string &need : at(code).needs) {
      if (!student.hasPassed(need)) return false;
    }
    return true;
  }
};

struct Lecture {
  string code;
  int start;
  int end;

  bool operator<(const Lecture &other) const {
    if (start != other.start) return start < other.start;
    return code < other.code;
  }
};

// Gives each lecture the first room that is free.
map<int, vector<Lecture>> assignRooms(vector<Lecture> lectures) {
  sort(lectures.begin(), lectures.end());
  map<int, vector<Lecture>> rooms;
  for (const Lecture &lecture : lectures) {
    int room = 1;
    while (rooms.count(room) && rooms[room].back().end > lecture.start) room++;
    rooms[room].push_back(lecture);
  }
  return rooms;
}

Catalogue makeCatalogue() {
  Catalogue catalogue;
  catalogue.add({"intro", 5, {}});
  catalogue.add({"maths", 5, {}});
  catalogue.add({"data", 10, {"intro"}});
  catalogue.add({"algo", 10, {"data", "maths"}});
  catalogue.add({"systems", 10, {"data"}});
  catalogue.add({"nets", 5, {"systems"}});
  return catalogue;
}

vector<Student> makeStudents(const vector<string> &order) {
  vector<Student> students;
  int seed = 7;
  for (const char *name : {"Ana", "Bilal", "Chen", "Dara"}) {
    Student student(name);
    for (size_t i = 0; i <= students.size(); i++) {
      seed = (seed * 31 + 11) % 61;
      student.record(order[i], 40 + seed);
    }
    students.push_back(student);
  }
  return students;
}

void printRooms(const map<int, vector<Lecture>> &rooms) {
  for (const auto &[room, lectures] : rooms) {
    cout << "Room " << room << ":";
    for (const Lecture &lecture : lectures) {
      cout << ' ' << lecture.code << ' ' << lecture.start << '-' << lecture.end;
    }
    cout << '\n';
  }
}

int main() {
  Catalogue catalogue = makeCatalogue();
  vector<string> order = catalogue.inOrder();
  vector<Student> students = makeStudents(order);
  sort(students.begin(), students.end(), [](const Student &a, const Student &b) {
    return a.average() > b.average();
  });

  map<string, int> demand;
  for (const Student &student : students) {
    cout << student << " may take";
    for (const string &code : order) {
      if (!catalogue.mayTake(student, code)) continue;
      cout << ' ' << code;
      demand[code]++;
    }
    cout << endl;
  }

  vector<Lecture> lectures;
  for (const auto &[code, count] : demand) {
    int start = 9 + count;
    lectures.push_back({code, start, start + catalogue.at(code).credits / 5});
  }
  printRooms(assignRooms(lectures));
  return 0;
}
