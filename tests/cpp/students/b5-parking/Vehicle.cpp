#define _CRT_SECURE_NO_WARNINGS
#include <cstring>
#include <string>
#include "Vehicle.h"
using namespace std;
namespace sdds {
   istream& operator>>(istream& is, ReadWritable& r) { return r.read(is); }
   ostream& operator<<(ostream& os, const ReadWritable& r) { return r.write(os); }
   Vehicle& Vehicle::operator=(const Vehicle& v) {
      if (this != &v) {
         ReadWritable::operator=(v);
         delete[] m_model;
         m_model = v ? strcpy(new char[std::strlen(v.m_model) + 1], v.m_model) : nullptr;
         strncpy(m_plate, v.m_plate, MAX_PLATE);
      }
      return *this;
   }
   Vehicle::~Vehicle() { delete[] m_model; }
   bool Vehicle::operator==(const char* plate)const { return !strcmp(plate, m_plate); }
   istream& Vehicle::read(istream& istr) {
      string model;
      istr.getline(m_plate, MAX_PLATE + 1, ',');
      if (getline(istr, model, ',')) {
         m_model = new char[model.length() + 1];
         m_model[model.copy(m_model, model.length())] = '\0';
      }
      return istr;
   }
   ostream& Vehicle::write(ostream& ostr)const {
      if (!*this) return ostr << "Invalid ";
      if (isCsv()) return ostr << m_plate << ',' << m_model << ',';
      ostr.width(10); ostr.setf(ios::left); ostr << m_plate; ostr.unsetf(ios::left);
      return ostr << m_model << (&ostr == &cout ? " | " : "");
   }
}
