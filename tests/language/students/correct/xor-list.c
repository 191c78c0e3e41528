#include <stdio.h>
#include <stdlib.h>
#include <inttypes.h>

struct Node { int data; struct Node* npx; };

struct Node* XOR (struct Node *a, struct Node *b)
{
    return (struct Node*) ((uintptr_t) (a) ^ (uintptr_t) (b));
}
void insert(struct Node **head_ref, int data)
{
    struct Node *new_node = (struct Node *) malloc (sizeof (struct Node) );
    new_node->data = data;
    new_node->npx = *head_ref;
    if (*head_ref != NULL) (*head_ref)->npx = XOR(new_node, (*head_ref)->npx);
    *head_ref = new_node;
}
int main ()
{
    struct Node *curr = NULL, *prev = NULL, *next;
    for (int i = 10; i <= 40; i += 10) insert(&curr, i);
    while (curr != NULL) {
        printf ("%d ", curr->data);
        next = XOR (prev, curr->npx);
        free(prev);
        prev = curr;
        curr = next;
    }
    free(prev);
}
