#include <iostream>
#include <iomanip>
#include <limits>
#include <cctype>
#include <cstring>
using namespace std;
enum Choice { BALANCE = 1, DEPOSIT, WITHDRAW, HISTORY, QUIT };
const int MAX_TX = 10;
struct Transaction { char note[20]; float amount; };
int readInt(string prompt, int lo, int hi);
void showMenu();
int main()
{
    Transaction log[MAX_TX];
    int count = 0;
    float balance = 100;
    char name[30], again = 'y';
    cout << "Name: ";
    cin.getline(name, 30);
    cout.setf(ios::fixed); cout.setf(ios::showpoint); cout.precision(2);
    do {
        showMenu();
        Choice c = static_cast<Choice>(readInt("Choice: ", BALANCE, QUIT));
        switch (c) {
            case BALANCE: cout << name << " has $" << balance << endl; break;
            case DEPOSIT:
            case WITHDRAW: {
                float amount;
                cout << "Amount: "; cin >> amount;
                if (c == WITHDRAW && amount > balance) { cout << "Insufficient funds!\n"; break; }
                balance += c == DEPOSIT ? amount : -amount;
                strcpy(log[count].note, c == DEPOSIT ? "deposit" : "withdrawal");
                log[count++].amount = amount;
                break;
            }
            case HISTORY:
                for (int i = 0; i < count; i++) cout << setw(2) << i + 1 << ". " << setw(12) << log[i].note << setw(10) << log[i].amount << endl;
                break;
            default:
                cout << "Continue? "; cin >> again;
        }
    } while (tolower(again) != 'n');
    return 0;
}
void showMenu() { cout << "\n1) Balance 2) Deposit " "3) Withdraw 4) History 5) Quit\n"; }
int readInt(string prompt, int lo, int hi)
{
    int v;
    while (cout << prompt && (!(cin >> v) || v < lo || v > hi)) {
        cin.clear();
        cin.ignore(numeric_limits<streamsize>::max(), '\n');
        cout << "Invalid input." << endl;
    }
    return v;
}
