#include <fstream>
#include <iostream>
#include <vector>
#include "strand.hpp"
int main() {
  std::ifstream ifs{"genes.fasta"};
  std::vector<std::pair<std::string, Strand>> genes;
  std::string name, bases;
  for (std::string line; ifs.good(); line = "") {
    std::getline(ifs, line);
    if (!line.empty() && line.back() == '\r') line.pop_back();
    if (line.rfind(">", 0) != 0 && !ifs.eof()) { bases += line; continue; }
    if (name.size()) genes.emplace_back(name, bases);
    name.assign(line, !line.empty(), std::string::npos);
    bases.clear();
  }
  for (auto& [label, strand] : genes) {
    Strand insert("tgatc");
    try { strand.SpliceIn("GAATTC", insert); } catch (std::runtime_error& e) { std::cout << e.what() << " in "; }
    std::cout << label << ": " << strand << std::endl;
  }
}
