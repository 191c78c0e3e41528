#include <stdio.h>
#include "student.h"
int main(void) {
    load("data/marks.csv");
    save("roll.dat");
    clear();
    printf("%d restored\n", restore("roll.dat"));
    printf("%s: %s\n", best().name, GRADES[(int)best().mark / 40]);
    clear();
    return remove("roll.dat");
}
