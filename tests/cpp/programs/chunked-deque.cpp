// A two-ended queue in linked chunks. Elements are built in place and never move, and empty chunks are
// cached.
#include <iostream>
#include <new>
#include <utility>
template <class T, int CHUNK = 4, int KEEP = 1> class Deque {
  struct Chunk {
    Chunk *prev, *next;
    union {
      T slots[CHUNK];
    };
    Chunk() {}
    ~Chunk() {}
  };
  Chunk *tailChunk = nullptr, *headChunk = nullptr, *cache = nullptr;
  int first = 0, last = CHUNK - 1, count = 0, cached = 0;
  Chunk *take(Chunk *prev, Chunk *next) {
    Chunk *chunk = cache;
    if (chunk) {
      cache = chunk->next;
      cached--;
    } else {
      chunk = new Chunk;
    }
    chunk->prev = prev;
    chunk->next = next;
    (prev ? prev->next : tailChunk) = chunk;
    (next ? next->prev : headChunk) = chunk;
    return chunk;
  }
  void give(Chunk *chunk) {
    (chunk->prev ? chunk->prev->next : tailChunk) = chunk->next;
    (chunk->next ? chunk->next->prev : headChunk) = chunk->prev;
    if (count == 0) {
      first = 0;
      last = CHUNK - 1;
    }
    if (cached == KEEP) {
      delete chunk;
      return;
    }
    chunk->next = cache;
    cache = chunk;
    cached++;
  }

public:
  Deque() = default;
  Deque(const Deque &) = delete;
  ~Deque() {
    while (count > 0) popTail();
    while (Chunk *chunk = cache) {
      cache = chunk->next;
      delete chunk;
    }
  }
  template <class... Args> void pushHead(Args &&...args) {
    if (last == CHUNK - 1) {
      take(headChunk, nullptr);
      last = -1;
    }
    new (&headChunk->slots[++last]) T(std::forward<Args>(args)...);
    count++;
  }
  template <class... Args> void pushTail(Args &&...args) {
    if (first == 0) {
      take(nullptr, tailChunk);
      first = CHUNK;
    }
    new (&tailChunk->slots[--first]) T(std::forward<Args>(args)...);
    count++;
  }
  void popHead() {
    headChunk->slots[last--].~T();
    if (--count == 0 || last < 0) {
      last = CHUNK - 1;
      give(headChunk);
    }
  }
  void popTail() {
    tailChunk->slots[first++].~T();
    if (--count == 0 || first == CHUNK) {
      first = 0;
      give(tailChunk);
    }
  }
  template <class Visit> void forEach(Visit visit) const {
    for (Chunk *chunk = tailChunk; chunk; chunk = chunk->next) {
      int end = chunk == headChunk ? last : CHUNK - 1;
      for (int i = chunk == tailChunk ? first : 0; i <= end; i++) visit(chunk->slots[i]);
    }
  }
};
struct Job {
  static inline int alive = 0;
  int id;
  explicit Job(int id) : id(id) { alive++; }
  ~Job() { alive--; }
};
int main() {
  {
    Deque<Job> jobs;
    auto display = [&] {
      jobs.forEach([](const Job &job) { std::cout << job.id << ' '; });
      std::cout << "alive " << Job::alive << '\n';
    };
    for (int i = 1; i <= 6; i++) jobs.pushHead(i);
    jobs.pushTail(0);
    display();
    for (int i = 0; i < 3; i++) jobs.popHead();
    jobs.popTail();
    display();
    jobs.pushTail(-1);
    jobs.pushHead(7);
    display();
  }
  std::cout << "alive " << Job::alive << '\n';
}
