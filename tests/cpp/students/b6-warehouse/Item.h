#ifndef ITEM_H_INCLUDED
#define ITEM_H_INCLUDED
#include <string>
#include <iostream>
using namespace std;
class Warehouse;
class Item
{
    public:
        Item();
        Item(string sku, int qty, float price = 1.0f);
        inline int quantity() const;
        bool operator < (const Item& other) const;
        Item operator -- (int);
        friend class Warehouse;
        friend ostream & operator << (ostream &out, const Item &i);
    private:
        string sku; int qty; float price;
        const int serial;
        static int nextSerial;
};
inline int Item::quantity() const { return this -> qty; }
#endif
