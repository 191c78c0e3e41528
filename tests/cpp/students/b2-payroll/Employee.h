#ifndef EMPLOYEE_H
#define EMPLOYEE_H
#include <iostream>
#include <string>
class Employee {
public:
    Employee(const std::string& = "", int = 0);
    virtual ~Employee() { --count; }
    virtual double earnings() const = 0;
    virtual void print(std::ostream&) const;
    std::string getName() const { return name; }
    static int getCount();
private:
    std::string name;
    int id;
    static int count;
};
class Salaried : public Employee {
    double salary;
public:
    Salaried(const std::string& n, int id, double s) : Employee(n, id), salary(s) {}
    double earnings() const override { return salary / 12; }
    void raise(double percent) { salary *= 1 + percent / 100; }
};
class Hourly : public Employee {
    double wage, hours;
public:
    Hourly(const std::string&, int, double, double);
    virtual double earnings() const;
    virtual void print(std::ostream&) const;
};
std::ostream& operator<<(std::ostream&, const Employee&);
#endif
