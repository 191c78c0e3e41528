#include <iostream>
#include <string>
#include <typeinfo>
using namespace std;
class Person {
protected:
    string name; int age;
public:
    Person(string n = "?", int a = 0) : name(n), age(a) { cout << "Person(" << name << ")\n"; }
    virtual void show() { cout << name << ", " << age; }
    virtual ~Person() { cout << "~Person\n"; }
};
class Student : virtual public Person {
protected:
    float gpa;
public:
    Student(string n, int a, float g) : Person(n, a), gpa(g) { cout << "Student\n"; }
    void show() { Person::show(); cout << " gpa " << gpa; }
    ~Student() { cout << "~Student\n"; }
};
class Teacher : public virtual Person {
protected:
    string subject;
public:
    Teacher(string n, int a, string s) : Person(n, a), subject(s) { cout << "Teacher\n"; }
    void show() { Person::show(); cout << " teaches " << subject; }
    ~Teacher() { cout << "~Teacher\n"; }
};
class TA : public Student, public Teacher {
public:
    TA(string n, int a, float g, string s) : Person(n, a), Student(n, a, g), Teacher(n, a, s) {}
    void show() { Student::show(); cout << " assists " << subject; }
};
int main() {
    Person* p[3] = {new Student("Ali", 20, 3.4f), new Teacher("Sara", 41, "OOP"), new TA("Omar", 24, 3.9, "DS")};
    for (int i = 0; i < 3; i++) { p[i]->show(); cout << (typeid(*p[i]) == typeid(TA) ? " *" : "") << " " << typeid(*p[i]).name() << endl; }
    for (int i = 0; i < 3; i++) delete p[i];
}
