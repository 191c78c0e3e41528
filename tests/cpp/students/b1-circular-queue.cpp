#include <iostream>
#include <stdlib.h>
#define MAX 4
using namespace std;
typedef int Status;
typedef struct BiTNode { char data; struct BiTNode *lchild, *rchild; } BiTNode, *BiTree;
typedef struct { BiTree *base; int front, rear; } SqQueue;
// 循环队列
Status InitQueue(SqQueue &Q) { Q.base = new BiTree[MAX]; if (!Q.base) exit(-2); Q.front = Q.rear = 0; return 1; }
Status EnQueue(SqQueue &Q, BiTree e) { if ((Q.rear + 1) % MAX == Q.front) return 0; Q.base[Q.rear] = e; Q.rear = (Q.rear + 1) % MAX; return 1; }
bool DeQueue(SqQueue &Q, BiTree &e) { if (Q.front == Q.rear) return false; e = Q.base[Q.front]; Q.front = (Q.front + 1) % MAX; return true; }
void Create(BiTree &T) {
    char ch; cin >> ch;
    if (ch == '#') T = NULL;
    else { T = (BiTNode *)malloc(sizeof(BiTNode)); T->data = ch; Create(T->lchild); Create(T->rchild); }
}
int Depth(BiTree T) { return T ? max(Depth(T->lchild), Depth(T->rchild)) + 1 : 0; }
void Post(BiTree T, void (*visit)(BiTree)) { if (T) { Post(T->lchild, visit); Post(T->rchild, visit); visit(T); } }
int main() {
    BiTree T, p; SqQueue Q;
    Create(T); InitQueue(Q); EnQueue(Q, T);
    cout << "层次遍历：";
    while (DeQueue(Q, p)) { cout << p->data; if (p->lchild) EnQueue(Q, p->lchild); if (p->rchild) EnQueue(Q, p->rchild); }
    cout << endl << "深度：" << Depth(T) << endl;
    Post(T, [](BiTree t) { free(t); });
    delete[] Q.base;
    return 0;
}
