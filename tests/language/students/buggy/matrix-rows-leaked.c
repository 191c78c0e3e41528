#include <stdlib.h>
int main() {
    int **m = (int **)malloc(2 * sizeof(int *));
    m[0] = calloc(3, sizeof(int));
    m[1] = calloc(3, sizeof(int)); // leak: `free(m)`
    free(m[0]);
    free(m);
}
