#include <iostream>
#include <string>
#include <typeinfo>
#include <vector>
using namespace std;
class Tag { public: Tag(int n) : n(n) { cout << "Tag" << n << ' '; } Tag(const Tag &t) : n(t.n + 100) { cout << "CopyTag" << n << ' '; } ~Tag() { cout << "~Tag" << n << ' '; } int n; };
class Animal {
    static inline int total = 0;
protected:
    string name; Tag tag;
public:
    Animal(string n) : name(n), tag(++total) { speak(); }
    virtual ~Animal() { cout << "~Animal "; }
    virtual void speak(int times = 1) const { cout << name << "...x" << times << ' '; }
    void eat() { cout << "eats "; }
    void eat(const string &food) { cout << "eats " << food << ' '; }
};
class Flyer { protected: double span; public: Flyer(double s) : span(s) {} virtual void fly() = 0; virtual ~Flyer() { cout << "~Flyer "; } };
void Flyer::fly() { cout << "flap(" << span << ") "; }
class Dog : public Animal { public: using Animal::Animal; void speak(int times = 2) const { while (times--) cout << "Woof "; } void eat(int n) { Animal::eat(to_string(n) + " bones"); } };
class Duck : public Flyer, public Animal {
public:
    Duck(string n) : Animal(n), Flyer(0.8) { if (n.empty()) throw length_error("a duck needs a name"); }
    void fly() override { Flyer::fly(); speak(); }
};
void byValue(Animal a) { a.speak(); }
int main() {
    Dog rex("Rex");
    Animal &ref = rex;
    ref.speak(); rex.speak(); rex.eat(3); ref.eat(); byValue(rex); cout << endl;
    try { Duck nameless(""); } catch (exception &e) { cout << e.what() << endl; }
    Animal *pens[] = {new Duck("Don"), new Dog(rex)};
    for (Animal *a : pens) {
        cout << endl << typeid(*a).name() << ": ";
        try { dynamic_cast<Flyer &>(*a).fly(); } catch (bad_cast &e) { cout << e.what() << ' '; }
        delete a;
    }
    cout << endl;
    vector<Tag> tags;
    for (int i = 7; i < 10; i++) tags.push_back(i);
    tags.erase(tags.begin());
    cout << sizeof(Duck) << endl;
}
