#include <stdio.h>
#include <sys/time.h>
#include <time.h>
int main(void) {
  char text[200];
  time_t moments[] = {0, 951782400, 1704067199, 1609459200, -86401};
  for (int i = 0; i < 5; i++) {
    struct tm t = *gmtime(&moments[i]);
    strftime(text, sizeof text, "%a %A %b %B %c|%C %d %D %e %F %g %G %H %I %j %m %M %p %r %R %S %T %u %U %V %w %W %x %X %y %Y %z %% %-d %^a", &t);
    printf("%s\n%s%s", text, asctime(&t), ctime(&moments[i]));
  }
  struct tm due = {.tm_year = 124, .tm_mon = 13, .tm_mday = 31, .tm_hour = 25};
  time_t seconds = mktime(&due);
  printf("%ld %d-%d-%d %d %d %zu\n", seconds, due.tm_year, due.tm_mon, due.tm_mday, due.tm_wday, due.tm_yday, sizeof due);
  printf("%zu %.0f\n", strftime(text, 4, "%Y", localtime(&seconds)), difftime(seconds, 0));
  struct timeval before, after;
  struct timespec now;
  gettimeofday(&before, NULL);
  gettimeofday(&after, NULL);
  printf("%d %d\n", after.tv_sec * 1000000 + after.tv_usec >= before.tv_sec * 1000000 + before.tv_usec, clock_gettime(CLOCK_MONOTONIC, &now));
}
