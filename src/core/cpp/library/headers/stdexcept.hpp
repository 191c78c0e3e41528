// The exceptions that carry a message.
// Declares: logic_error domain_error invalid_argument length_error out_of_range
// Declares: runtime_error range_error overflow_error underflow_error

#define HOLDS_MESSAGE(Error) \
  class Error : public exception { \
    string __message; \
  public: \
    explicit Error(const string& message) : __message(message) {} \
    explicit Error(const char* message) : __message(message) {} \
    const char* what() const noexcept override { return __message.c_str(); } \
  };

#define KIND_OF(Base, Error) \
  class Error : public Base { \
  public: \
    explicit Error(const string& message) : Base(message) {} \
    explicit Error(const char* message) : Base(message) {} \
  };

HOLDS_MESSAGE(logic_error)
KIND_OF(logic_error, domain_error)
KIND_OF(logic_error, invalid_argument)
KIND_OF(logic_error, length_error)
KIND_OF(logic_error, out_of_range)

HOLDS_MESSAGE(runtime_error)
KIND_OF(runtime_error, range_error)
KIND_OF(runtime_error, overflow_error)
KIND_OF(runtime_error, underflow_error)
