#pragma once
#include "queue.h"
struct graph;
struct graph *graph_read(const char *path);
void graph_search(struct graph *g, int start, void (*visit)(int));
