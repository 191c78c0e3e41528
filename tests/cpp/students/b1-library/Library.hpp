#pragma once
#include <vector>
#include "Book.hpp"
class Library {
    std::vector<Book> books;
    Library() {}
public:
    static Library& instance();
    void add(const std::string& title);
    Book* find(int id);
    bool remove(int id);
    void list() const;
};
