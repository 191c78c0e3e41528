// shapes: list
// Whoever draws a card writes its owner, but each keeps its rank.
typedef struct Card { int rank, owner; struct Card *next; } Card;
Card cards[8], *deck, *hands[2];

void push(Card **pile, Card *card) { card->next = *pile; *pile = card; }
Card *pop(Card **pile) { Card *card = *pile; *pile = card->next; return card; }
int main(void) {
    int score[2] = {0};
    for (int i = 0; i < 8; i++) { cards[i].rank = i + 2; push(&deck, cards + i); }
    for (int game = 0; game < 2; game++) {
        for (int i = 0; i < 4; i++) { Card *card = pop(&deck); card->owner = i % 2; push(&hands[card->owner], card); }
        while (hands[0]) {
            Card *a = pop(&hands[0]), *b = pop(&hands[1]);
            push(&deck, a);
            push(&deck, b);
            score[a->rank > b->rank ? a->owner : b->owner]++;
        }
    }
}
