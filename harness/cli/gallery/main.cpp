// A step of the build: writes what the program knows of the specimen faces.

#include <iostream>

#include "harness/inspect/text/gallery.hpp"
#include "reference/input/file.hpp"

int main(int count, char** arguments) try {
  if (count != 2) throw std::runtime_error("usage: dotproof_gallery FILE");
  dotproof::write_file(arguments[1], dotproof::inspect::Gallery::studied().packed());
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
