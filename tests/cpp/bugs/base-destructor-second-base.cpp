struct Named { const char *name = ""; };
struct Counted { int count = 0; };
struct Part : Named, Counted {};
void release(Counted *counted) {
  delete counted; // invalid-free: virtual
}
int main() {
  Part *part = new Part; // cause
  release(part);
}
