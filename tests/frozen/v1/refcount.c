#pragma lab refcount atomic=1
Ref a = make("a");
a->next = a;
print(refs(a), alive())
a = NULL
print(collect(), alive())
