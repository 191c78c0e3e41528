#include <stdio.h>
#include <malloc.h>
struct node
{
    struct node *prev;
    int n;
    struct node *next;
}*h,*temp,*new;

void create()
{
    new =(struct node *)malloc(1*sizeof(struct node));
    new->prev = new->next = NULL;
    printf("\n Enter value to node : ");
    scanf("%d", &new->n);
}
void insert()
{
    create();
    if (h == NULL) { h = new; return; }
    for (temp = h; temp->next != NULL; temp = temp->next);
    temp->next = new;
    new->prev = temp;
}
int delete(int pos)
{
    temp = h;
    while (--pos && temp) temp = temp->next;
    if (!temp) return printf("\n Error : Position out of range");
    if (temp->prev) temp->prev->next = temp->next; else h = temp->next;
    if (temp->next) temp->next->prev = temp->prev;
    free(temp);
}
int main()
{
    char ans; int pos;
    do {
        insert();
        printf("More? (y/n) ");
        fflush(stdin);
        scanf(" %c", &ans);
    } while (ans == 'y' || ans == 'Y');
    while (scanf("%d", &pos) != EOF) delete(pos);
    for (temp = h; temp; temp = temp->next) printf(" %d <->", temp->n);
}
