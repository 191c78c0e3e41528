#include<stdio.h>
#include<stdlib.h>
typedef struct list{int no;struct list*link;}NODE,*PNODE;
#define LEN sizeof(NODE)
#define NEW (PNODE)malloc(LEN)
PNODE creat(n)
int n;
{PNODE head,p;int i;
 head=p=NEW;p->no=1;
 for(i=2;i<=n;i++){p=p->link=NEW;p->no=i;}
 p->link=head;
 return(p);
}
main()
{PNODE p=creat(7),q;int k;
loop:
 for(k=1;k<3;k++)p=p->link;
 q=p->link;printf("%3d",q->no);
 if(q!=p){p->link=q->link;free(q);goto loop;}
 free(p);
}
