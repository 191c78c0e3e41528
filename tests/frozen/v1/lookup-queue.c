#pragma lab lookup-queue words=24 block=6
enqueue(record(7, 10, 20))
enqueue(record(8, 30))
free(dequeue(8))
display()
printFreeMemory()
