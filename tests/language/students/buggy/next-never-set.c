#include<stdio.h>
#include<stdlib.h>
struct node{int info;struct node *link;}*start;
void addatbeg(int x)
{
	struct node *tmp=malloc(sizeof(struct node));
	tmp->info=x;
	if(start!=NULL) tmp->link=start;
	start=tmp;
}
int main()
{
	struct node *q;
	addatbeg(1);addatbeg(2);
	for(q=start;q!=NULL;q=q->link) // uninitialised-read: `q->link`
		printf("%d ",q->info); // uninitialised-read: never given a value
}
