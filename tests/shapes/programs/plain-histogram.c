#include <stdio.h>

/* Counts marks by their last digit and by their tens. */
int last[10], tens[10];

void bars(const char *title, int count[]) {
    puts(title);
    for (int i = 0; i < 10; i++) {
        printf("%d |", i);
        for (int j = 0; j < count[i]; j++)
            putchar('*');
        putchar('\n');
    }
}

int main() {
    int mark;
    while (scanf("%d", &mark) == 1) {
        last[mark % 10]++;
        tens[mark / 10] += 1;
    }
    bars("Last digit", last);
    bars("Tens", tens);
    return 0;
}
