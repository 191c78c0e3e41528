#include <iostream>
#include <stack>
#include <string>
#include <sstream>
#include <cmath>
using namespace std;
int prec(char c) { return c == '^' ? 3 : (c == '*' || c == '/') ? 2 : (c == '+' || c == '-') ? 1 : -1; }
string toPostfix(string s) {
    stack<char> st;
    string res = "";
    for (int i = 0; i < s.length(); i++) {
        char c = s[i];
        if (isdigit(c)) {
            while (i < s.size() && (isdigit(s[i]) or s[i] == '.')) res += s[i++];
            res = res + ' '; i--;
        } else if (c == '(') st.push(c);
        else if (c == ')') {
            while (!st.empty() and st.top() != '(') { res += st.top(); res += " "; st.pop(); }
            st.pop();
        } else if (c != ' ') {
            while (!st.empty() && prec(c) <= prec(st.top())) { res.push_back(st.top()); res.append(" "); st.pop(); }
            st.push(c);
        }
    }
    for (; !st.empty(); st.pop()) res += string(1, st.top()) + " ";
    return res;
}
double eval(const string &p) {
    istringstream in(p);
    stack<double> st;
    for (string t; in >> t;) {
        if (isdigit(t.front())) { st.push(atof(t.c_str())); continue; }
        double b = st.top(); st.pop();
        double &a = st.top();
        if (t == "+") a += b; else if (t == "-") a -= b; else if (t == "*") a *= b; else if (t == "/") a /= b; else a = pow(a, b);
    }
    return st.top();
}
int main() {
    int t; cin >> t; cin.ignore();
    while (t--) { string e; getline(cin, e); string p = toPostfix(e); cout << p << "= " << eval(p) << "\n"; }
}
