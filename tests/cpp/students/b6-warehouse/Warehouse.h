#pragma once
#include <list>
#include <fstream>
#include "Item.h"
class Warehouse
{
    list<Item> items;
    ofstream log;
    list<Item>::iterator find(const string&);
public:
    Warehouse(const char* logName) : log(logName) { log << "opened" << endl; }
    ~Warehouse() { log << "closed with " << items.size() << endl; log.close(); }
    int load(ifstream&);
    void sell(const string& sku);
    void report(ostream& = cout);
};
