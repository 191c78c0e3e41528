#include "Library.hpp"
#include <algorithm>
#include <iostream>
int operations = 0;
namespace { int lastId = 0; }
Library& Library::instance() { static Library lib; return lib; }
void Library::add(const std::string& title) { books.push_back({++lastId, title}); operations++; }
Book* Library::find(int id) {
    auto it = std::find_if(books.begin(), books.end(), [id](const Book& b) { return b.id == id; });
    return it == books.end() ? nullptr : &*it;
}
bool Library::remove(int id) {
    for (auto it = books.begin(); it != books.end(); ++it)
        if (it->id == id) { books.erase(it); operations++; return true; }
    return false;
}
void Library::list() const { for (const Book& b : books) std::cout << b.id << "\t" << b.title << "\t" << toString(b.status) << std::endl; }
