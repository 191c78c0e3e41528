#include <algorithm>
#include <iostream>
#include <numeric>
#include "LinkedList.h"
int main() {
   std::string data[] = {"one", "two", "three", "four"};
   SortedList<std::string> sorted;
   ListInterface<double>* listPtr = new LinkedList<double>();
   for (int i = 0; i < 4; i++) { sorted.insertSorted(data[i]); listPtr->insert(1, i / 4.); }
   SortedList<std::string>::const_iterator it = sorted.begin();
   std::cout << it->size() << std::accumulate(sorted.begin(), sorted.end(), std::string(" >")) << std::count_if(sorted.begin(), sorted.end(), [](auto& s) { return s[0] == 't'; }) << std::endl;
   try { for (int i = 1;; i++) std::cout << listPtr->getEntry(i) << " "; }
   catch (PrecondViolatedExcep e) { std::cout << e.what() << std::endl; }
   delete listPtr;
}
