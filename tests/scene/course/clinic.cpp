#include <iostream>
#include <map>
#include <memory>
#include <queue>
#include <string>
#include <vector>
using namespace std;

struct Patient {
    string name;
    int age;
    vector<string> notes;
};

struct Doctor {
    string name;
    queue<shared_ptr<Patient>> waiting;
    Doctor *next;
};

int main() {
    Doctor *first = new Doctor{"Grey", {}, nullptr};
    first = new Doctor{"House", {}, first};
    map<string, shared_ptr<Patient>> records;
    vector<string> names = {"Ann", "Bob", "Cy", "Di"};
    Doctor *turn = first;
    for (size_t i = 0; i < names.size(); i++) {
        auto patient = make_shared<Patient>();
        patient->name = names[i];
        patient->age = 20 + 7 * i;
        records[names[i]] = patient;
        turn->waiting.push(patient);
        turn = turn->next ? turn->next : first;
    }
    for (Doctor *doctor = first; doctor; doctor = doctor->next)
        while (!doctor->waiting.empty()) {
            doctor->waiting.front()->notes.push_back(doctor->name);
            doctor->waiting.pop();
        }
    while (first) {
        Doctor *old = first;
        first = first->next;
        delete old;
    }
}
