#pragma once
#define CAPACITY 8
enum colour { WHITE, GREY };
