#include <cstdio>
struct Person {
  int age;
  Person(int age = 0) : age(age) { printf("Person%d ", age); }
  Person(const Person &o) : age(o.age) { printf("Person-copy "); }
  virtual ~Person() { printf("~Person "); }
  virtual const char *role() { return "person"; }
};
struct Student : virtual Person {
  int grade = 1;
  Student() : Person(18) { printf("Student%d ", age); }
  ~Student() { printf("~Student "); }
  const char *role() override { return "student"; }
};
struct Teacher : public virtual Person {
  int pay = 2;
  Teacher() : Person(40) { printf("Teacher-%s ", role()); }
  ~Teacher() { printf("~Teacher "); }
  void birthday() { age++; }
};
struct Assistant : Student, Teacher {
  Assistant() : Person(25) { printf("Assistant "); }
};
int main() {
  {
    Student s;
  }
  puts("");
  {
    Assistant a;
    Teacher &t = a;
    t.birthday();
    Person &p = t;
    printf("%d %s %d ", a.Student::age, t.role(), dynamic_cast<Teacher &>(p).pay);
    Assistant b = a;
  }
  puts("");
  Person *p = new Assistant;
  delete p;
  printf("\n%zu %zu\n", sizeof(Student), sizeof(Assistant));
}
