#include<iostream>
#include<stdlib.h>
#include<stdio.h>
#include<math.h>
using namespace std;
#define OK 1
#define ERROR 0
typedef int Status;
typedef struct OLNode { int i, j; float e; struct OLNode *right, *down; } OLNode, *OLink;
typedef struct { OLink *rhead, *chead; int mu, nu, tu; } CrossList;
Status Create(CrossList &M)
{
	scanf("%d%d%d", &M.mu, &M.nu, &M.tu);
	if (!(M.rhead = (OLink *)calloc(M.mu + 1, sizeof(OLink)))) exit(-1);
	M.chead = new OLink[M.nu + 1]();
	for (register int k = 0; k < M.tu; k++) {
		OLink p = new OLNode, *q;
		cin >> p->i >> p->j >> p->e;
		for (q = &M.rhead[p->i]; *q && (*q)->j < p->j; q = &(*q)->right);
		p->right = *q; *q = p;
		for (q = &M.chead[p->j]; *q != NULL && (*q)->i < p->i; q = &(*q)->down);
		p->down = *q; *q = p;
	}
	return OK;
}
void Visit(OLNode n) { cout << "(" << n.i << "," << n.j << ")=" << abs(n.e) << " "; }
void Traverse(const CrossList &M, void (*visit)(OLNode), bool byRow = true)
{
	for (int k = 1; k <= (byRow ? M.mu : M.nu); k++)
		for (OLink p = byRow ? M.rhead[k] : M.chead[k]; p; p = byRow ? p->right : p->down) (*visit)(*p);
	printf("\n");
}
int main()
{
	CrossList M;
	if (Create(M) == ERROR) return 1;
	Traverse(M, Visit); Traverse(M, &Visit, false);
	double norm = 0;
	for (int k = 1; k <= M.mu; k++)
		while (OLink p = M.rhead[k]) { norm += pow(p->e, 2); M.rhead[k] = p->right; delete p; }
	cout << "范数：" << sqrt(norm) << endl;
	free(M.rhead); delete[] M.chead;
	return 0;
}
