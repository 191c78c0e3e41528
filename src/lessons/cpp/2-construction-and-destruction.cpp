/// # Constructors and destructors, in order
/// An object is built from its base outwards, and taken apart in reverse.
#include <iostream>
using std::cout;

struct Part {
  char mark;
  Part(char mark) : mark(mark) {
    cout << '+' << mark;
  }
  ~Part() {
    cout << '-' << mark;
  }
};

struct Vehicle {
  Part frame{'f'};
  virtual ~Vehicle() {
    cout << "-V";
  }
};

struct Bike : Vehicle {
  Part wheel, bell;
  Bike() : bell('b'), wheel('w') {
    cout << "+B";
  }
  ~Bike() {
    cout << "-B";
  }
};

int main() {
  Part lock('l');
  {
    /// # Building
    /// The base is first. The members follow as they are declared, whatever the list says.
    #pragma predict
    Bike bike;
    /// # Taking apart
    /// At the brace the body runs, then the members go, and last the base.
    cout << '\n';
  }
  cout << '\n';
  /// # A temporary
  /// An object with no name lasts until the end of its statement.
  cout << Part('t').mark;
  /// `lock` was made first, so it goes last.
  cout << '\n';
}
