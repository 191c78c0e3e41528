#include "Item.h"
int Item::nextSerial(1000);
Item::Item() : Item("none", 0) { }
Item::Item(string sku, int qty, float price) : serial(++nextSerial) { this->sku = sku; Item::qty = qty; (*this).price = price; }
bool Item::operator < (const Item& other) const { return sku.compare(other.sku) < 0; }
Item Item::operator -- (int) { Item before = *this; qty--; return before; }
ostream & operator << (ostream &out, const Item &i) { return out << '#' << i.serial << ' ' << i.sku << " x" << i.qty << " @" << i.price; }
