#include<stdio.h>
#include<conio.h>
#include<stdlib.h>
#define MAX 3
int stack[MAX],top=-1;
void main()
{
int ch;
clrscr();
while(1)
{
printf("\n1.Push 2.Pop 3.Display 4.Exit\nEnter ur choice:");
scanf("%d",&ch);
switch(ch)
{
case 1:push();break;
case 2:pop();break;
case 3:display();break;
case 4:getch();exit(0);
default:printf("Wrong choice!!");
}
}
}
push()
{
if(top==MAX-1){printf("Overflow");return;}
printf("Element:");
scanf("%d",&stack[++top]);
}
pop()
{
if(top==-1) printf("Underflow");
else printf("Deleted %d",stack[top--]);
}
display()
{
int i;
for(i=top;i>=0;i--) printf("%d, ",stack[i]);
printf("\b\b ");
}
