#include <sstream>
#include <stdexcept>
#include "Employee.h"
Employee::Employee(const string &n, const Address &a) : name(n), home(a) {}
string Employee::toString() const { return name + (home.city.empty() ? "" : " of " + home.city) + " at " + COMPANY; }
Hourly::Hourly(const string &n, double w, double h) : Employee(n), wage(w), hours(h) { if (h > 168) throw range_error("too many hours"); }
double Hourly::earnings() const { return hours <= 40 ? wage * hours : 40 * wage + (hours - 40) * wage * 1.5; }
string Hourly::toString() const { ostringstream o; o.setf(ios::fixed); o.precision(1); o << Employee::toString() << ", " << hours << "h"; return o.str(); }
