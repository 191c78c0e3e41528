#pragma lab multiqueue names="free,ready,waiting"
/// # Process queues
/// An operating system keeps every process on one queue.
label(0, "shell");
label(1, "editor");
label(2, "mail");
/// Three processes start.
for (int i = 0; i < 3; i++) requeue(0, 1);
display(1);
/// Two of them wait for the disk.
requeue(1, 2);
requeue(1, 2);
display(2);
/// The editor's data comes first, so it leaves out of turn.
move(1, 1);
display(1);
/// Nothing was allocated or copied. Only indices changed.
