#ifndef BOOK_HPP
#define BOOK_HPP
#include <string>
enum class Status { Available, Borrowed };
struct Book {
    int id;
    std::string title;
    Status status = Status::Available;
};
extern int operations;
inline const char* toString(Status s) { return s == Status::Available ? "available" : "borrowed"; }
#endif
