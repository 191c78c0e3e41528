#include <iostream>
#include "Employee.h"
int main() {
    const int SIZE = 4;
    Employee **staff = new Employee *[SIZE]();
    try {
        staff[0] = new Hourly("Kim", 12.5, 45);
        staff[1] = new Salaried("Lee", {"1 High St", "York"}, 800);
        staff[2] = staff[0]->clone();
        staff[3] = new Hourly("Max", 9, 200);
    } catch (runtime_error &e) { cout << e.what() << endl; }
    for (int i = 0; i < SIZE && staff[i] != nullptr; i++) { Employee &e = *staff[i]; cout << e.toString() << ": $" << e.earnings() * (1 - TAX) << endl; delete &e; }
    delete[] staff;
}
