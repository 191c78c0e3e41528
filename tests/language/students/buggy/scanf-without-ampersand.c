#include<stdio.h>
#include<conio.h>
void main()
{
 int choice=0;
 clrscr();
 printf("Enter choice: ");
 scanf("%d",choice); // null-dereference: Put `&`
 getch();
}
