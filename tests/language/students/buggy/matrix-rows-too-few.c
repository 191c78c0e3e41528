#include <stdlib.h>
int main() {
    int rows = 4, **m = (int **)malloc(rows * sizeof(int));
    for (int i = 0; i < rows; i++)
        m[i] = malloc(3 * sizeof(int)); // out-of-bounds: hold 2 `int *` elements
}
