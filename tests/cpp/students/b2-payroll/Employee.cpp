#include "Employee.h"
#include <iomanip>
#include <stdexcept>
using namespace std;
int Employee::count = 0;
Employee::Employee(const string& name, int id) : name(name), id(id) { count++; }
int Employee::getCount() { return count; }
void Employee::print(ostream& os) const {
    os << setfill('0') << right << setw(4) << id << setfill(' ') << "  " << left << setw(22) << name
       << right << "$" << setw(9) << fixed << showpoint << setprecision(2) << earnings();
}
Hourly::Hourly(const string& n, int id, double w, double h) : Employee(n, id), wage(w), hours(h) {
    if (h < 0 || h > 300) throw invalid_argument("bad hours for " + n + ": " + to_string((int)h));
}
double Hourly::earnings() const { return hours <= 160 ? wage * hours : 160 * wage + (hours - 160) * wage * 1.5; }
void Hourly::print(ostream& os) const { Employee::print(os); os << " (" << hours << " h)"; }
ostream& operator<<(ostream& os, const Employee& e) { e.print(os); return os; }
