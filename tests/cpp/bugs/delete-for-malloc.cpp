#include <cstring>
class Label {
  char *text;
public:
  Label(const char *from) : text(strdup(from)) {} // cause
  ~Label() { delete[] text; } // invalid-free: `free`
};
int main() { Label label("exit"); }
