// shapes: pool
#include <assert.h>
#include <stdint.h>
#include <stdio.h>
typedef struct { uint16_t index, generation; } Handle;
struct { int health; uint16_t generation, next; } slots[4];
uint16_t first_free;

Handle spawn(int health) {
    uint16_t i = first_free;
    first_free = slots[i].next;
    slots[i].health = health;
    return (Handle){i, slots[i].generation};
}
int is_valid(Handle h) { return slots[h.index].generation == h.generation; }
void kill(Handle h) {
    slots[h.index].generation++;
    slots[h.index].next = first_free;
    first_free = h.index;
}
int main(void) {
    for (int i = 0; i < 4; i++) slots[i].next = i + 1, slots[i].generation = 1;
    Handle orc = spawn(30), elf = spawn(20);
    printf("%d %d\n", slots[orc.index].health, slots[elf.index].health);
    kill(elf);
    Handle troll = spawn(90);
    if (BUG == 1 || is_valid(elf)) slots[elf.index].health -= 5; // 1 use-after-free
    printf("%d\n", slots[troll.index].health);
    return 0;
}
