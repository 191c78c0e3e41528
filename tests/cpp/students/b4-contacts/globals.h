#pragma once
#include <string>
#include <vector>
struct Contact {
    std::string first, last;
    struct Phone { short area; long number; } phone;
    enum Group { FAMILY, WORK, OTHER } group = OTHER;
};
extern std::vector<Contact> book;
extern const char* GROUP_NAMES[];
extern const int WIDTH;
void load(const std::string& path), save(const char* path);
void show(bool (*filter)(const Contact&) = nullptr);
