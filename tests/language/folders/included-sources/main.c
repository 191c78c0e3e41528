#include "Status.h"
typedef int ElemType;
#include "SqList.c"
int main() {
    SqList L;
    InitList(&L);
    for (int i = 1; i <= 5; i++) ListInsert(&L, 1, i * i);
    ListTraverse(L);
    printf("%d\n", ListInsert(&L, 9, 0));
    free(L.elem);
    return 0;
}
