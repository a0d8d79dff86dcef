#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "reference/interpreter/action.hpp"
#include "reference/model/model.hpp"
#include "reference/printout/printout.hpp"

namespace dotproof {
class Yaml;
}

namespace dotproof::suite {

/// An event's "kind", and any of its details.
using StatedEvent = std::map<std::string, std::string>;

/// What a case's author says must happen. The reference is held to it as well as the printer.
struct Stated {
  std::optional<std::string> reply;
  std::optional<int> sheets;
  std::optional<std::vector<std::string>> text;
  std::optional<std::vector<std::string>> barcodes;
  std::optional<std::vector<StatedEvent>> events;
  std::optional<std::string> grade;  ///< The least indicative grade of each barcode, from A to D.
};

/// How the print of one job must compare with that of another on the same printer.
enum class Relation { same_as, differs_from, darker_than, longer_than };

/// As suites spell them, in the order of Relation.
const std::vector<std::string>& relation_names();

struct Step {
  std::string job;
  Stated stated{};
  std::vector<Action> actions{};  ///< What an operator does first.
  /// The job is printed after a reset, and the step before it must be so related to it.
  std::optional<Relation> relation{};
};

/// An empty list asks for nothing; otherwise the model must have one of its values.
struct Requirements {
  std::vector<std::string> models;
  std::vector<std::string> families;
  std::vector<std::string> dpis;
  std::vector<std::string> widths;
  std::vector<std::string> commands;  ///< It must have all of these.
  std::set<Lasting> permissions;      ///< Beyond those that the case's bytes call for.
};

struct Case {
  std::string id;     ///< `<suite>/<id>`
  std::string place;  ///< In its file, for messages.
  Language language = Language::slcs;
  std::string title;
  std::string source;
  std::vector<std::string> covers;
  std::vector<std::string> tags;
  Requirements requirements;
  std::vector<Step> steps;
  std::string finally;  ///< Puts back what the steps changed, and is sent even if they break off.
  bool framed = true;
};

/// The words of `allow`, in the order of Lasting.
const std::vector<std::string>& permission_names();
std::set<Lasting> permissions_named(const std::vector<std::string>& names);
/// Throws InputError.
std::set<Lasting> read_permissions(const Yaml& node);

/// Why the case does not apply to the model, as far as that can be told without its bytes.
std::optional<std::string> unmet_requirement(const Case& each, const Model& model);

}  // namespace dotproof::suite
