#include <stdio.h>
#include <stdlib.h>
#define max(a,b) ((a)>(b)?(a):(b))
typedef struct Node* Tree;
struct Node { int key, ht; Tree kid[2]; };

int height(Tree t){ return t ? t->ht : 0; }
Tree fix(Tree t){ t->ht = 1 + max(height(t->kid[0]), height(t->kid[1])); return t; }
Tree rotate(Tree t, int d){ Tree c = t->kid[d]; t->kid[d] = c->kid[!d]; c->kid[!d] = fix(t); return fix(c); }
Tree insert(Tree t, int key){
    if(!t){ t = calloc(1, sizeof(struct Node)); t->key = key; return fix(t); }
    int d = key > t->key;
    t->kid[d] = insert(t->kid[d], key);
    if(abs(height(t->kid[0]) - height(t->kid[1])) < 2) return fix(t);
    if((key > t->kid[d]->key) != d) t->kid[d] = rotate(t->kid[d], !d);
    return rotate(t, d);
}
void print(Tree t, int depth){
    if(t == 0) return;
    print(t->kid[1], depth+1); printf("%*s%d\n", depth*3, "", t->key); print(t->kid[0], depth+1);
}
int destroy(Tree t){ if(!t) return 0; int n = destroy(t->kid[0]) + destroy(t->kid[1]); free(t); return n+1; }
int main(){
    Tree root = NULL;
    srand(7);
    for(int i=0;i<12;i++) root = insert(root, rand()%100);
    print(root, 0);
    printf("%d nodes freed\n", destroy(root));
}
