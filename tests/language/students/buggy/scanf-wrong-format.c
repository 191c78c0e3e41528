#include <stdio.h>
int main() {
    double price = 0;
    scanf("%f", &price); // precondition: `%lf` for a `double`
    printf("%.2f\n", price * 1.2);
}
