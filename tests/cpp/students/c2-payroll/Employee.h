#ifndef EMPLOYEE_H
#define EMPLOYEE_H
#include <string>
using namespace std;
const double TAX = 0.2;
const string COMPANY = "Acme Ltd";
struct Address { string street, city; };
class Employee {
    string name; Address home;
public:
    Employee(const string &, const Address & = Address());
    virtual ~Employee() {}
    virtual double earnings() const = 0;
    virtual Employee *clone() const = 0;
    virtual string toString() const;
};
class Hourly : public Employee {
    double wage, hours;
public:
    Hourly(const string &, double, double = 40);
    virtual double earnings() const;
    virtual Hourly *clone() const { return new Hourly(*this); }
    virtual string toString() const;
};
class Salaried : public Employee {
    double weekly;
public:
    Salaried(const string &n, Address a, double w) : Employee(n, a), weekly(w) {}
    double earnings() const { return weekly; }
    Salaried *clone() const { return new Salaried(*this); }
};
#endif
