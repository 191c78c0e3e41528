#include <cstdlib>
#include <deque>
#include <fstream>
#include <iostream>
#include <map>
#include <random>
#include <string>
#include <vector>
using namespace std;
typedef deque<string> Prefix;
enum { NPREF = 2, MAXGEN = 30 };
const char NONWORD[] = "\n";
map<Prefix, vector<string> > statetab;
void add(Prefix& prefix, const string& s) {
	if (prefix.size() == NPREF) { statetab[prefix].push_back(s); prefix.pop_front(); }
	prefix.push_back(s);
}
int main() {
	ifstream in("text.txt");
	string all((istreambuf_iterator<char>(in)), istreambuf_iterator<char>());
	for (size_t at = 0; (at = all.find("\n", at)) != string::npos;) all.replace(at, 1, " ");
	Prefix prefix(NPREF, NONWORD);
	vector<char> buffer(all.begin(), all.end());
	buffer.push_back(0);
	for (size_t start = 0, stop; (stop = all.find(' ', start)) != all.npos; start = stop + 1) add(prefix, string(&buffer[start], &buffer[stop]));
	add(prefix, NONWORD);
	default_random_engine e;
	e.seed(3);
	prefix.assign(NPREF, NONWORD);
	for (int i = 0; i < MAXGEN; i++) {
		vector<string>& suf = statetab[prefix];
		uniform_int_distribution<unsigned> u(0, suf.size() - 1);
		const string& w = suf[u(e)];
		if (w == NONWORD) break;
		cout << w << " ";
		prefix.pop_front();
		prefix.push_back(w);
	}
	cout << statetab.size() << endl;
}
