#include <fstream>
#include "Vehicle.h"
using namespace std;
using namespace sdds;
int main() {
   Vehicle* spots[4]{};
   ifstream f("lot.csv");
   int n = 0;
   for (char type; n < 4 && f.get(type).ignore(); n++) {
      spots[n] = type == 'C' ? new Car : new Vehicle;
      f >> *spots[n];
      if (type != 'C') f.ignore(1000, '\n');
      if (f.fail()) { f.clear(); f.ignore(1000, '\n'); }
   }
   for (int i = 0; i < n; i++) {
      Vehicle* copy = spots[i]->clone();
      copy->setCsv(*copy == "GVT123");
      cout << i + 1 << ": " << *copy << endl;
      delete copy; delete spots[i]; spots[i] = NULL;
   }
}
