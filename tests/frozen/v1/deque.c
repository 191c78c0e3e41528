#pragma lab deque chunk=2 keep=1
int x
PushTail(1)
pushHead(2)
pushHead(3)
popTail(&x)
print(x, *head(), NElem())
display()
stats()
destroy()
