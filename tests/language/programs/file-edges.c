#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define SHOW(call) do { errno = 0; long result = (call); printf("%s = %ld, errno %d\n", #call, result, errno); } while (0)
#define TELL(call) printf("%s = %ld\n", #call, (long)(call))
static void dump(const char *name) {
  FILE *f = fopen(name, "rb");
  for (int c; (c = fgetc(f)) != EOF;) printf(c >= ' ' ? "%c" : "<%d>", c);
  printf("|\n");
  fclose(f);
}
int main(void) {
  char line[16];
  SHOW(fopen("none", "r") == NULL);
  SHOW(fopen("none", "r+") == NULL);
  SHOW(fopen("a", "z") == NULL);
  SHOW(fopen("", "w") == NULL);
  FILE *f = fopen("a", "w");
  TELL(fprintf(f, "one\ntwo %d", 2));
  dump("a");
  SHOW(fgetc(f));
  TELL(ferror(f)); TELL(feof(f));
  clearerr(f);
  TELL(ferror(f));
  fflush(f);
  dump("a");
  TELL(fseek(f, 12, SEEK_SET)); TELL(fputc('!', f)); TELL(ftell(f));
  SHOW(fseek(f, -99, SEEK_CUR));
  TELL(fclose(f));
  dump("a");
  SHOW(fopen("a", "wx") == NULL);
  f = fopen("a", "a+");
  TELL(ftell(f)); TELL(fgetc(f));
  fseek(f, 0, SEEK_CUR);
  TELL(fputs("end", f) >= 0); TELL(ftell(f));
  rewind(f);
  TELL(fread(line, 5, 3, f)); TELL(fread(line, 5, 3, f)); TELL(feof(f));
  TELL(ungetc('q', f)); TELL(feof(f)); TELL(ftell(f)); TELL(getc(f)); TELL(getc(f));
  fclose(f);
  f = fopen("a", "a");
  TELL(ftell(f));
  fclose(f);
  f = fopen("a", "r");
  SHOW(fputc('x', f)); SHOW(fprintf(f, "x")); SHOW(fwrite("x", 1, 1, f)); SHOW(fputs("x", f));
  clearerr(f);
  TELL(strlen(fgets(line, 3, f))); TELL(strlen(fgets(line, 16, f)));
  fpos_t mark;
  fgetpos(f, &mark);
  int n = 0;
  TELL(fscanf(f, "%d", &n)); TELL(fscanf(f, "%s %d", line, &n)); TELL(ftell(f));
  fsetpos(f, &mark);
  char *grown = NULL;
  size_t room = 0;
  TELL(getdelim(&grown, &room, ' ', f));
  free(grown);
  fseek(f, 0, SEEK_END);
  TELL(fscanf(f, "%d", &n)); TELL(fgets(line, 16, f) == NULL); TELL(fread(line, 0, 4, f));
  f = freopen("a", "r+", f);
  fputs("ONE", f);
  fclose(f);
  SHOW(rename("a", "b")); SHOW(rename("a", "c"));
  dump("b");
  TELL(freopen("b", "r", stdin) == stdin);
  TELL(scanf("%s", line));
  puts(line);
  while (getchar() != EOF) {}
  TELL(feof(stdin));
  clearerr(stdin);
  TELL(feof(stdin));
  SHOW(remove("b")); SHOW(remove("b"));
  f = tmpfile();
  double values[2] = {1.5, -2}, back[2];
  TELL(fwrite(values, sizeof *values, 2, f));
  rewind(f);
  TELL(fread(back, sizeof back, 1, f));
  printf("%g\n", back[0] + back[1]);
}
