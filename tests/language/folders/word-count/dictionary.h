#ifndef DICTIONARY_H
#define DICTIONARY_H
#define LENGTH 15
typedef struct node { char word[LENGTH + 1]; int count; struct node *next; } node;
void add(const char *word);
void each(void (*visit)(const node *));
void unload(void);
#endif
