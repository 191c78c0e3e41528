#include <iostream>
#include <fstream>
#include <iomanip>
#include <cstring>
#include <cctype>
#include <string>
using namespace std;
void shift(char &c, int by);
bool openIn(ifstream &, const char[]);
int main()
{
    const char KEY[] = "lemon";
    ifstream inFile;
    ofstream outFile("secret.txt");
    int counts[26] = {0}, n = 0;
    char ch, line[80];
    if (openIn(inFile, "nothing.txt") || !openIn(inFile, "message.txt")) return 1;
    while (inFile.get(ch))
    {
        if (isalpha(ch)) { counts[tolower(ch) - 'a']++; shift(ch, KEY[n++ % strlen(KEY)] - 'a'); }
        outFile.put(ch);
    }
    inFile.clear();
    inFile.seekg(0L, ios::beg);
    string whole((istreambuf_iterator<char>(inFile)), istreambuf_iterator<char>());
    inFile.close(); outFile.close();
    openIn(inFile, "secret.txt");
    while (inFile.getline(line, 80)) cout << setw(3) << inFile.gcount() << ' ' << line << endl;
    for (char c = 'a'; c <= 'e'; c++) cout << c << " 0x" << hex << int(c) << dec << ' ' << setfill('*') << setw(counts[c - 'a'] + 1) << '|' << endl;
    cout << whole.rfind("the") << ' ' << whole.back() + 0 << endl;
    return 0;
}
void shift(char &c, int by) { char base = isupper(c) ? 'A' : 'a'; c = static_cast<char>(base + (c - base + by) % 26); }
bool openIn(ifstream &f, const char name[]) { f.open(name); if (!f) cout << "Cannot open " << name << endl; return f.is_open(); }
