#include <cmath>
#include <cstdio>
const int N = 1000, LEVELS = log2(N) + 1, SIDE = ceil(sqrt(N));
int up[N][LEVELS], blocks[SIDE], table[(int)pow(2, 5)];
int main() { printf("%zu %zu %zu\n", sizeof up, sizeof blocks, sizeof table); }
