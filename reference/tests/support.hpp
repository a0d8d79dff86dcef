#pragma once

#include <boost/test/unit_test.hpp>
#include <cstdlib>
#include <filesystem>
#include <iostream>

#include "reference/input/error.hpp"
#include "reference/interpreter/interpreter.hpp"

namespace dotproof {

inline std::ostream& operator<<(std::ostream& stream, Box box) {
  return stream << '[' << box.x << ", " << box.y << ", " << box.width << ", " << box.height << ']';
}

inline std::ostream& operator<<(std::ostream& stream, Size size) {
  return stream << size.width << 'x' << size.height;
}

inline std::string picture(const Bitmap& bitmap) {
  std::string rows;
  for (int y = 0; y < bitmap.height(); ++y) {
    for (int x = 0; x < bitmap.width(); ++x) rows += bitmap.at(x, y) ? '#' : '.';
    rows += '\n';
  }
  return rows;
}

inline Printout label_job(std::string_view job, const std::string& model = "bixolon-xt5-40") {
  return render(job, load_model(model));
}

inline Printout receipt_job(std::string_view job) {
  return render(job, load_model("epson-tm-t88v"));
}

/// The codes of the diagnostics, each followed by its offset: "out-of-range@4 ".
inline std::string codes(const Printout& printout) {
  std::string text;
  for (const Diagnostic& diagnostic : printout.diagnostics)
    text += diagnostic.code + "@" + std::to_string(diagnostic.offset) + " ";
  return text;
}

/// The message of the InputError that `action` throws.
template <typename Action>
std::string error_of(Action action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "(no error)";
}

/// A file of the shared material. Without that folder the whole test file is reported to ctest as skipped.
inline std::filesystem::path shared(const std::string& path) {
  constexpr int skipped = 77;
  if (!std::filesystem::exists(DOTPROOF_SHARED "/corpus")) {
    std::cout << "skipped: " DOTPROOF_SHARED " is not there" << std::endl;
    std::_Exit(skipped);
  }
  return std::filesystem::path(DOTPROOF_SHARED) / path;
}

/// A new, empty folder that is removed with all its contents.
class TemporaryFolder {
 public:
  TemporaryFolder() {
    std::string name = (std::filesystem::temp_directory_path() / "dotproof-XXXXXX").string();
    BOOST_REQUIRE(mkdtemp(name.data()) != nullptr);
    path_ = name;
  }
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  TemporaryFolder(TemporaryFolder&&) = delete;
  TemporaryFolder& operator=(TemporaryFolder&&) = delete;
  ~TemporaryFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  std::filesystem::path operator/(const std::string& name) const { return path_ / name; }

 private:
  std::filesystem::path path_;
};

}  // namespace dotproof

#define CHECK_CONTAINS(text, part)                                                           \
  do {                                                                                       \
    const std::string whole_text(text);                                                      \
    BOOST_TEST(whole_text.find(part) != std::string::npos, (part) << " in: " << whole_text); \
  } while (false)
