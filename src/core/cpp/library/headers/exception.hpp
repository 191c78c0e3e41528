// The base of the standard exceptions, and those that the language itself throws.
// Declares: exception bad_exception bad_alloc bad_array_new_length bad_cast bad_typeid terminate

class exception {
public:
  exception() noexcept {}
  virtual ~exception() noexcept {}
  virtual const char* what() const noexcept { return "std::exception"; }
};

#define SAYS(text) { public: const char* what() const noexcept override { return text; } }

class bad_exception : public exception SAYS("std::bad_exception");
class bad_alloc : public exception SAYS("std::bad_alloc");
class bad_array_new_length : public bad_alloc SAYS("std::bad_array_new_length");
class bad_cast : public exception SAYS("std::bad_cast");
class bad_typeid : public exception SAYS("std::bad_typeid");

inline void terminate() { abort(); }
