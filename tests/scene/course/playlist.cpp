#include <iostream>
#include <map>
#include <memory>
#include <string>
#include <vector>
using namespace std;

struct Song {
    string title;
    int seconds;
    shared_ptr<Song> next;
    weak_ptr<Song> prev;
    Song(const string &t, int s) : title(t), seconds(s) {}
};

class Playlist {
    shared_ptr<Song> head, tail;
    map<string, int> plays;
    vector<string> history;

public:
    void add(const string &title, int seconds) {
        auto song = make_shared<Song>(title, seconds);
        if (!head) head = song;
        else {
            tail->next = song;
            song->prev = tail;
        }
        tail = song;
    }
    void play(const string &title) {
        for (auto at = head; at; at = at->next)
            if (at->title == title) {
                plays[title]++;
                history.push_back(title);
            }
    }
};

int main() {
    Playlist list;
    list.add("Help", 138);
    list.add("Yesterday", 125);
    list.add("Girl", 153);
    list.add("Michelle", 160);
    list.play("Girl");
    list.play("Help");
    list.play("Girl");
    cout << "done\n";
}
