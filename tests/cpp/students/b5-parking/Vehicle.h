#ifndef SDDS_VEHICLE_H
#define SDDS_VEHICLE_H
#include <iostream>
namespace sdds {
   const int MAX_PLATE = 8;
   class ReadWritable {
      bool m_csv = false;
   public:
      virtual ~ReadWritable() {};
      bool isCsv()const { return m_csv; }
      void setCsv(bool value) { m_csv = value; }
      virtual std::istream& read(std::istream& istr = std::cin) = 0;
      virtual std::ostream& write(std::ostream& ostr = std::cout)const = 0;
   };
   std::istream& operator>>(std::istream& is, ReadWritable& r);
   std::ostream& operator<<(std::ostream& os, const ReadWritable& r);
   class Vehicle : public ReadWritable {
      char m_plate[MAX_PLATE + 1]{};
      char* m_model{};
   public:
      Vehicle() = default;
      Vehicle(const Vehicle& v) { operator=(v); }
      Vehicle& operator=(const Vehicle&);
      ~Vehicle();
      operator bool()const { return m_model != nullptr; }
      bool operator==(const char* plate)const;
      virtual Vehicle* clone()const { return new Vehicle(*this); }
      std::istream& read(std::istream& istr = std::cin);
      std::ostream& write(std::ostream& ostr = std::cout)const;
   };
   class Car : public Vehicle {
      bool m_wash{};
   public:
      Car* clone()const { return new Car(*this); }
      std::istream& read(std::istream& istr) { Vehicle::read(istr) >> m_wash; return istr.ignore(); }
      std::ostream& write(std::ostream& ostr)const { return Vehicle::write(ostr) << (m_wash ? "With" : "Without") << " Carwash"; }
   };
}
#endif
