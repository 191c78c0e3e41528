#include "Warehouse.h"
list<Item>::iterator Warehouse::find(const string& sku)
{
    list<Item>::iterator it;
    for (it = items.begin(); it != items.end() && (*it).sku != sku; it++);
    return it;
}
int Warehouse::load(ifstream& in)
{
    string sku, qty, price;
    while (getline(in, sku, '|') && getline(in, qty, '|') && getline(in, price))
        items.push_back(Item(sku, atoi(qty.c_str()), stof(price)));
    items.sort();
    return items.size();
}
void Warehouse::sell(const string& sku)
{
    auto it = find(sku);
    if (it == items.end()) throw sku;
    log << "sold " << (*it)-- << endl;
    if (!it->quantity()) items.erase(it);
}
void Warehouse::report(ostream& out) { for (list<Item>::reverse_iterator r = items.rbegin(); r != items.rend(); ++r) out << *r << "\n"; }
