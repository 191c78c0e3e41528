typedef struct { ElemType *elem; int length; } SqList; // 顺序表
Status InitList(SqList *L) { L->elem = (ElemType *)malloc(10 * sizeof(ElemType)); L->length = 0; return OK; }
Status ListInsert(SqList *L, int i, ElemType e) {
    if (i < 1 || i > L->length + 1) return ERROR; // 位置不合法
    for (ElemType *p = L->elem + L->length; p > L->elem + i - 1; --p) *p = p[-1];
    L->elem[i - 1] = e;
    ++L->length;
    return OK;
}
void ListTraverse(SqList L) { for (int i = 0; i < L.length; i++) printf("第%d个元素：%d\n", i + 1, L.elem[i]); }
