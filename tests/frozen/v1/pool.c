#pragma lab pool reserve=2 grow=3
Multiset m;
m += 5
m += 5
m += 2
print(m, m(5), length(m), m - 5 < m)
p = new Elem(1, 1, NULL)
delete p
print(p->value)
