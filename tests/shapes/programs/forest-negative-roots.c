#include <stdio.h>
#include <string.h>

typedef int DisjSet[10];

int Find(DisjSet S, int X) {
    if (S[X] < 0)
        return X;
    return S[X] = Find(S, S[X]);
}

void SetUnion(DisjSet S, int R1, int R2) {
    if (R1 == R2) return;
    if (S[R2] < S[R1]) {
        S[R2] += S[R1];
        S[R1] = R2;
    } else {
        S[R1] += S[R2];
        S[R2] = R1;
    }
}

int main(void) {
    DisjSet S;
    int a[] = {0, 2, 1, 4, 6, 5, 3, 8}, b[] = {1, 3, 3, 5, 7, 7, 7, 9};
    memset(S, -1, sizeof S);
    for (int i = 0; i < 8; i++) SetUnion(S, Find(S, a[i]), Find(S, b[i]));
    for (int i = 0; i < 10; i++)
        printf("%d is in a set of %d\n", i, -S[Find(S, i)]);
    return 0;
}
