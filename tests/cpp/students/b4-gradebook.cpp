// Lab 7: parallel arrays, 2-D arrays and formatted tables
#include <iostream>
#include <iomanip>
#include <string>
#include <cmath>
#include <cctype>
#include <ctime>
using namespace std;

const int STUDENTS = 3, TESTS = 4;
const string BORDER(44, '*');
typedef double Row[TESTS];

void readScores(string[], double[][TESTS], int &);
double average(const Row, int = TESTS);
char letter(double);
bool isValidId(string id);

int main() {
    string names[STUDENTS];
    double scores[STUDENTS][TESTS] = {{0}};
    int n = 0;
    srand(static_cast<unsigned int>(time(0)));
    readScores(names, scores, n);
    cout << BORDER << "\n" << setprecision(1) << fixed;
    for (int s = 0; s < n; s++) {
        string::size_type space = names[s].find(' ');
        string shown = names[s].substr(space + 1) + ", " + names[s].at(0);
        shown[0] = toupper(shown[0]);
        cout << left << setw(14) << shown << right;
        double squares = 0.0, mean = average(scores[s]);
        for (double x : scores[s]) { cout << setw(6) << x; squares += pow(x - mean, 2.0); }
        cout << setw(3) << letter(round(mean)) << " \u00b1" << sqrt(squares / TESTS) << ' ' << string(int(mean) / 20, '#') << endl;
    }
    string id;
    do { cout << "Id (LLDDD): "; getline(cin >> ws, id); } while (!isValidId(id));
    cout << "\nPress Enter to exit . . ." << (cin.get() == char_traits<char>::eof() ? "\a" : "") << endl;
    return EXIT_SUCCESS;
}
void readScores(string names[], double scores[][TESTS], int &n) {
    while (n < STUDENTS && getline(cin, names[n]) && names[n] != "") {
        for (int t = 0; t < TESTS; t++) {
            cin >> scores[n][t];
            if (cin.fail() or scores[n][t] > 100) { cin.clear(); string junk; cout << "Try again\n"; if (scores[n][t--] == 0) cin >> junk; }
        }
        cin.ignore(80, '\n');
        n++;
    }
}
double average(const Row r, int size) { return size == 0 ? 0 : (r[size - 1] + average(r, size - 1) * (size - 1)) / size; }
char letter(double avg) { switch (int(avg) / 10) { case 9 ... 10: return 'A'; case 8: return 'B'; case 7: return 'C'; default: return 'F'; } }
bool isValidId(string id) { return id.length() == 5 && isalpha(id[0]) && isupper(id[1]) && id.find_first_not_of("0123456789", 2) == id.npos; }
