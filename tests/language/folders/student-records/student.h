#pragma once
#define NAME_LENGTH 12
typedef struct { int id; char name[NAME_LENGTH]; float mark; } Student;
typedef struct Entry { Student student; struct Entry *next; } Entry;
extern Entry *roll;
extern const char *const GRADES[];
Student best(void);
void load(const char *path), save(const char *path), clear(void);
int restore(const char *path);
