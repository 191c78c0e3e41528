#include <stdio.h>
#include <stddef.h>
#include <string.h>
#define ALIGN(n) (((n) + 7) & ~7)

char memory[512];
struct block { size_t size; int free; struct block *next; };
struct block *freeList = (void*)memory;

void *MyMalloc(size_t n){
 struct block *b;
 n = ALIGN(n);
 if(!freeList->size) *freeList = (struct block){ sizeof memory - sizeof *b, 1 };
 for(b = freeList; b && !(b->free && b->size >= n); b = b->next);
 if(!b) return NULL;
 if(b->size > n + sizeof *b){
  struct block *new = (void*)((void*)b + n + sizeof(struct block));
  new->size = b->size - n - sizeof *b; new->free = 1; new->next = b->next;
  b->size = n; b->next = new;
 }
 b->free = 0;
 return (void*)(++b);
}
void MyFree(void *ptr){
 if((void*)memory <= ptr && ptr <= (void*)(memory + 512)) ((struct block*)ptr - 1)->free = 1;
}
int main(){
 char *a = MyMalloc(20); int *b = MyMalloc(10 * sizeof(int));
 strcpy(a, "first"); b[9] = 1;
 MyFree(a);
 printf("%d %d\n", MyMalloc(8) == a, MyMalloc(1000) == NULL);
 for(struct block *p = freeList; p; p = p->next) printf("@%ld %zu %s\n", (char*)p - memory, p->size, p->free ? "free" : "used");
}
