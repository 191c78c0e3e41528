#include <stdio.h>
#include <inttypes.h>

int main(void) {
  uint64_t hash = 14695981039346656037ULL;
  for (const char *p = "memory"; *p; p++) hash = (hash ^ *p) * 1099511628211ULL;
  printf("%" PRIu64 " %016" PRIx64 " %d\n", hash, hash >> 7, (int)(hash % 1009));
  long long factorial = 1;
  for (int i = 1; i <= 20; i++) factorial *= i;
  printf("%lld %lld %lld\n", factorial, factorial / -7, factorial % 1000000007);
  int64_t edge = 9007199254740991;
  printf("%ld %ld %d\n", edge + 1, edge + 2, edge + 2 == edge + 1);
  printf("%.0f %.0f %lu\n", (double)hash, (float)hash, (uint64_t)1e19);
  printf("%.0f\n", (float)(0x4000004000000001L + edge - edge));
  printf("%lu %lu\n", 1UL << 63, -hash);
}
