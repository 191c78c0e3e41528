#include<bits/stdc++.h>
using namespace std;
struct process { int pid, at, bt, ct, rem; } p[10];
int n, time_quantum;
bool compareAT(process a, process b) { return a.at < b.at; }
int byPid(const void *a, const void *b) { return ((process *)a)->pid - ((process *)b)->pid; }
int lru(vector<int> pages, size_t frames) {
    list<int> order; unordered_map<int, list<int>::iterator> where; int faults = 0;
    for (int x : pages) {
        if (where.find(x) != where.end()) { order.splice(order.begin(), order, where[x]); continue; }
        if (order.size() == frames) where.erase(order.back()), order.pop_back();
        where[x] = order.insert(order.begin(), x); faults++;
    }
    return faults;
}
main() {
    cin >> n >> time_quantum;
    for (int i = 0; i < n; i++) { cin >> p[i].at >> p[i].bt; p[i].pid = i + 1; p[i].rem = p[i].bt; }
    sort(p, p + n, compareAT);
    queue<process *> ready; vector<int> gantt;
    bool queued[n] = {false};
    int t = 0, done = 0;
    auto admit = [&]() { for (int i = 0; i < n; i++) if (!queued[i] && p[i].at <= t) queued[i] = true, ready.push(p + i); };
    while (done != n) {
        admit();
        if (ready.empty()) { t++; continue; }
        process &c = *ready.front(); ready.pop();
        int slice = min(time_quantum, c.rem);
        t += slice; c.rem -= slice; gantt.push_back(c.pid);
        admit();
        if (c.rem) ready.push(&c); else c.ct = t, done++;
    }
    qsort(p, n, sizeof(process), byPid);
    float wait = 0;
    cout << "PID\tCT\tWT" << endl;
    for (int i = 0; i < n; i++) cout << "P" << p[i].pid << "\t" << p[i].ct << "\t" << (wait += p[i].ct - p[i].at - p[i].bt) << endl;
    cout << "Average = " << wait / n << ", faults " << lru(gantt, 2);
}
