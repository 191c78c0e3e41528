#pragma lab multiqueue queues=3 elements=4 names="free,ready,waiting"
/// # Process queues
/// Two processes **start**.
label(0, "editor")
for (int i = 0; i < 2; i++) requeue(0, 1);
/// # Waiting
#pragma predict
move(1, 2)
display(1)
display(2)
print(empty(0), front(0))
