#include "box.h"
template <class T> int Box<T>::made = 10;
template <class T> Box<T>::Box(T item) : item(item) { made++; }
template struct Box<int>;
template struct Box<char>;
