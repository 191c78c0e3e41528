#include "Warehouse.h"
int main()
{
    {
        Warehouse w("log.txt");
        ifstream in; string name;
        do { cout << "File? "; cin >> name; in.clear(); in.open(name); } while (in.fail());
        cout << w.load(in) << " items" << endl;
        while (cin >> name) try { w.sell(name); } catch (string s) { cout << "No " + s + "!" << endl; }
        w.report();
    }
    cout << ifstream("log.txt").rdbuf();
}
