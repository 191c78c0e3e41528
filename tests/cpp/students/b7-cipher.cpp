#include <iostream>
#include <sstream>
#include <string>
#include <bitset>
#include <iomanip>
#include <cctype>
#include <map>
using namespace std;
class Cipher {
protected:
    virtual char shift(char c, int i, int dir) const = 0;
public:
    enum Direction { DECODE = -1, ENCODE = 1 };
    virtual ~Cipher() {}
    string run(string s, Direction d = ENCODE) const {
        int n = 0;
        for (string::iterator i = s.begin(); i < s.end(); ++i) if (isalpha(*i)) *i = shift(*i, n++, d);
        return s;
    }
};
class Vigenere : public Cipher {
    const string &key;
    char shift(char c, int i, int dir) const { char base = islower(c) ? 'a' : 'A'; return base + (c - base + 26 + dir * (key[i % key.length()] - 'a')) % 26; }
public:
    Vigenere(const string &k) : key(k) {}
};
string toBase(unsigned long n, int base) { return (n >= base ? toBase(n / base, base) : string()) + "0123456789ABCDEF"[n % base]; }
string runLength(const string &s) {
    ostringstream out;
    for (size_t i = 0, j; i < s.size(); i = j) { j = min(s.find_first_not_of(s[i], i), s.size()); if (j - i > 1) out << j - i; out.put(s[i]); }
    return out.str();
}
int main() {
    string key, text;
    getline(cin, key); getline(cin, text);
    Vigenere v(key);
    const Cipher &c = v;
    string secret = c.run(text);
    cout << secret << endl << (c.run(secret, Cipher::DECODE) == text ? "round trip" : "broken") << endl;
    stringstream hexed;
    for (unsigned char b : secret.substr(0, 4)) hexed << hex << setw(2) << setfill('0') << (int)b;
    unsigned long value;
    hexed >> value;
    string bits = bitset<32>(value).to_string();
    cout << hexed.str() << ' ' << value << ' ' << toBase(value, 7) << ' ' << runLength(bits) << ' ' << stoul(bits.substr(24), 0, 2) << ' ' << oct << showbase << value << dec << endl;
    map<char, int> freq;
    for (char ch : text) if (!isspace(ch) && !ispunct(ch)) freq[(char)tolower(ch)]++;
    for (map<char, int>::reverse_iterator i = freq.rbegin(); i != freq.rend(); i++) if (i->second > 1) cout << i->first << setw(i->second + 1) << setfill('*') << '\n';
}
