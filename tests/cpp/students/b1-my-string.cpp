#include <iostream>
#include <cstring>
using namespace std;
class MyString {
    char *str;
    size_t len;
public:
    MyString(const char *s = "");
    MyString(const MyString &o) : MyString(o.str) {}
    MyString(MyString &&o) noexcept : str(o.str), len(o.len) { o.str = nullptr; o.len = 0; cout << "[move]"; }
    ~MyString() { delete[] str; }
    MyString &operator=(const MyString &o) { MyString t(o); swap(str, t.str); swap(len, t.len); return *this; }
    MyString &operator+=(const MyString &o) {
        char *b = new char[len + o.len + 1];
        strcat(strcpy(b, str), o.str);
        delete[] str;
        str = b; len += o.len;
        return *this;
    }
    friend MyString operator+(MyString a, const MyString &b) { a += b; return a; }
    friend bool operator==(const MyString &a, const MyString &b) { return !strcmp(a.str, b.str); }
    char &operator[](size_t i) { if (i >= len) throw out_of_range("index"); return str[i]; }
    explicit operator bool() const { return len; }
    friend ostream &operator<<(ostream &o, const MyString &s) { return o << s.str; }
    friend istream &operator>>(istream &i, MyString &s) { char buf[100]; i.getline(buf, sizeof buf); s = buf; return i; }
};
MyString::MyString(const char *s) : str(new char[strlen(s) + 1]), len(strlen(s)) { strcpy(str, s); }
int main() {
    MyString a, b = "Hello";
    cin >> a;
    MyString c = b + ", " + a;
    c[0] = 'J';
    cout << c << boolalpha << ' ' << ("Hello" == b) << ' ' << !MyString() << endl;
    try { c[99]; } catch (out_of_range &e) { cout << "bad " << e.what() << endl; }
}
