#include <iostream>
#include <iomanip>
#include <string>
#include <vector>
#include <stdexcept>
using namespace std;

class InsufficientFunds : public runtime_error {
    double missing;
public:
    InsufficientFunds(double m) : runtime_error("Insufficient funds"), missing(m) {}
    double getMissing() const { return missing; }
};

class Account {
protected:
    static int nextId;
    const int id;
    string owner;
    double balance;
public:
    Account(const string& o, double b = 0.0) : id(nextId++), owner(o), balance(b) {}
    virtual ~Account() = default;
    virtual void withdraw(double amount) {
        if (amount <= 0) throw invalid_argument("Amount must be positive: " + to_string(amount));
        if (amount > balance) throw InsufficientFunds(amount - balance);
        balance -= amount;
    }
    virtual void endOfMonth() = 0;
    virtual string type() const = 0;
    friend ostream& operator<<(ostream& os, const Account& a);
};
int Account::nextId = 1001;

ostream& operator<<(ostream& os, const Account& a) {
    os << left << setw(6) << a.id << setw(10) << a.owner << setw(10) << a.type()
       << right << setw(10) << fixed << setprecision(2) << a.balance;
    return os;
}

class Savings : public Account {
    static constexpr double RATE = 0.015;
public:
    using Account::Account;
    void endOfMonth() override { balance *= 1 + RATE; }
    string type() const override { return "Savings"; }
};

class Checking final : public Account {
    int operations = 0;
public:
    Checking(string o, double b) : Account(std::move(o), b) {}
    void withdraw(double amount) override { Account::withdraw(amount); ++operations; }
    void endOfMonth() override { balance -= 0.5 * operations; operations = 0; }
    string type() const override { return "Checking"; }
};

int main() {
    vector<Account*> accounts;
    accounts.push_back(new Savings("Ana", 1200));
    accounts.push_back(new Checking("Bilal", 300));
    accounts.push_back(new Savings("Chen"));
    for (double amount : {250.0, -3.0, 100.0})
        for (size_t i = 0; i < accounts.size(); i++) {
            try {
                accounts.at(i)->withdraw(amount);
            } catch (const InsufficientFunds& e) {
                cout << e.what() << ", missing " << e.getMissing() << '\n';
            } catch (const exception& e) {
                cout << "Error: " << e.what() << '\n';
            }
        }
    cout << string(36, '-') << endl;
    for (auto a : accounts) { a->endOfMonth(); cout << *a << endl; delete a; }
    return 0;
}
