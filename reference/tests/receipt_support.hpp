#pragma once

#include "reference/input/strings.hpp"
#include "reference/tests/support.hpp"

// Control codes are written in octal, which unlike hex never swallows the letter after it: ESC is \033, FS \034 and
// GS \035.
namespace dotproof {

inline Sheet receipt(const std::string& job, const std::string& model = "epson-tm-t88v") {
  return *render(job, load_model(model)).sheets.at(0);
}

inline Box box(const std::string& job, std::size_t index = 0, const std::string& model = "epson-tm-t88v") {
  return receipt(job, model).elements.at(index).box;
}

inline std::string texts(const Sheet& sheet) {
  std::vector<std::string> all;
  for (const Element& element : sheet.elements) {
    if (element.text) all.push_back(element.text->text());
  }
  return join(all, "|");
}

/// GS ( and its like: the family's two bytes, the length, and the rest.
inline std::string counted(const std::string& prefix, const std::string& rest) {
  return prefix + static_cast<char>(rest.size() % 256) + static_cast<char>(rest.size() / 256) + rest;
}

inline std::string answer(const std::string& job, const std::string& model = "epson-tm-t88v") {
  return to_hex(render(job, load_model(model)).replies, " ");
}

}  // namespace dotproof
