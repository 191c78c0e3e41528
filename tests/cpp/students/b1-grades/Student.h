#pragma once
#include <iostream>
#include <string>
#include <vector>
class Student {
public:
    Student();
    Student(std::string name, std::vector<int> marks);
    std::string getName() const;
    double average() const;
    char letter() const;
    bool operator<(const Student &other) const;
    friend std::istream &operator>>(std::istream &in, Student &s);
private:
    std::string name;
    std::vector<int> marks;
};
