#include <stdio.h>

/* The mean of the last four readings. */
int main() {
    int window[4];
    int in = 0, out = 0, held = 0;
    int reading, sum = 0;

    while (scanf("%d", &reading) == 1) {
        if (held == 4) {
            sum -= window[out];
            out++;
            if (out >= 4)
                out = 0;
            held--;
        }
        window[in] = reading;
        if (++in >= 4)
            in = 0;
        held++;
        sum += reading;
        printf("%.2f\n", (double)sum / held);
    }
    return 0;
}
