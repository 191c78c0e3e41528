#pragma once
template <class T> struct Box {
  static int made;
  T item;
  Box(T item);
};
