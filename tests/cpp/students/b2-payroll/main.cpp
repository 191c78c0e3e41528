#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <vector>
#include "Employee.h"
using std::cout; using std::endl; using std::string; using std::vector;
int main() {
    std::ifstream inFile("staff.txt", std::ios::in);
    if (!inFile) { std::cerr << "File could not be opened" << endl; exit(EXIT_FAILURE); }
    vector<Employee*> staff;
    char kind; int id; string name;
    while (inFile >> kind >> id) {
        inFile.ignore();
        getline(inFile, name, ':');
        double a, b;
        try {
            switch (toupper(kind)) {
            case 'S': inFile >> a; staff.push_back(new Salaried(name, id, a)); break;
            case 'H': inFile >> a >> b; staff.push_back(new Hourly(name, id, a, b)); break;
            }
        } catch (std::exception& e) { cout << "Skipped: " << e.what() << endl; }
    }
    for (size_t i = 0; i < staff.size(); ++i)
        if (Salaried* s = dynamic_cast<Salaried*>(staff[i])) s->raise(10);
    std::sort(staff.begin(), staff.end(), [](Employee* a, Employee* b) { return a->earnings() > b->earnings(); });
    cout << string(40, '=') << endl;
    for (vector<Employee*>::const_iterator it = staff.begin(); it != staff.end(); it++) cout << **it << endl;
    cout << Employee::getCount() << " employees" << endl;
    for (auto e : staff) delete e;
    cout << Employee::getCount() << " left" << endl;
}
