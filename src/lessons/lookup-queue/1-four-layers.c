#pragma lab lookup-queue words=30 block=6
/// # Through four layers
/// A record takes a block from the memory manager.
int a = record(7, 10, 20);
/// The queue asks the list, which writes words of memory.
enqueue(a);
/// Two more records join behind it.
enqueue(record(8, 30));
enqueue(record(9));
display();
/// The oldest leaves, and the caller frees it.
free(dequeue());
printFreeMemory();
/// Each layer knows only the one below it.
