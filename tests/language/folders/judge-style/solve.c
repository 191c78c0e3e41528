#include <stdio.h>
#define LOCAL
int a[100], n;
int main() {
#ifdef LOCAL
    freopen("in.txt", "r", stdin);
#endif
    while (~scanf("%d", &n) && n) {
        long long sum = 0;
        for (int i = 0; i < n; i++) scanf("%d", a + i), sum += a[i];
        printf("%lld\n", sum);
    }
    fclose(stdin);
    freopen("out.txt", "w", stdout);
    printf("not on the screen\n");
    fclose(stdout);
    return 0;
}
