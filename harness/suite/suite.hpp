#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "reference/model/model.hpp"

namespace dotproof::suite {

/// What a case's author says must happen. The reference is held to it as well as the printer.
struct Stated {
  std::optional<std::string> reply;
  std::optional<int> sheets;
  std::optional<std::vector<std::string>> text;
  std::optional<std::vector<std::string>> barcodes;
};

struct Case {
  std::string id;     ///< `<suite>/<id>`
  std::string place;  ///< In its file, for messages.
  Language language = Language::slcs;
  std::string title;
  std::string source;
  std::vector<std::string> covers;
  std::vector<std::string> tags;
  std::string job;
  bool framed = true;
  Stated stated;
};

// All of these throw InputError.

/// `file` names the text in messages.
std::vector<Case> parse_suite(std::string_view text, const std::string& file);

/// Files, and the .yaml files under folders, in the order given. Ids must differ across all of them.
std::vector<Case> load_suites(const std::vector<std::filesystem::path>& paths);

/// The suites that are compiled into the program, for every language.
std::vector<Case> built_in_suites();

/// The cases that have any of the tags, each of which must be in use.
std::vector<Case> with_tags(std::vector<Case> cases, const std::vector<std::string>& tags);

}  // namespace dotproof::suite
