#include "harness/suite/matrix.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

#include "reference/input/spelling.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::suite {
namespace {

constexpr std::size_t max_variants = 1000;
constexpr std::size_t max_parameters = 100;
constexpr std::size_t max_value_bytes = 64;  // A value becomes part of an id.

struct Parameter {
  const Yaml* node;
  std::span<const Yaml> values;
  std::size_t chosen = 0;
  bool used = false;

  [[nodiscard]] const std::string& name() const { return node->key(); }
};

std::vector<Parameter> read_parameters(const Yaml& matrix) {
  std::vector<Parameter> parameters;
  std::size_t variants = 1;
  if (matrix.entries().size() > max_parameters)
    matrix.fail(fmt::format("the matrix has more than {} names", max_parameters));
  for (const Yaml& node : matrix.entries()) {
    const std::span<const Yaml> values = node.as_list();
    parameters.push_back({&node, values});
    if (values.empty()) node.fail(fmt::format("\"{}\" has no values", node.key()));
    if (std::ranges::any_of(values, [](const Yaml& value) { return value.bytes().size() > max_value_bytes; }))
      node.fail(fmt::format("a value of \"{}\" is longer than {} bytes", node.key(), max_value_bytes));
    variants *= values.size();
    if (variants > max_variants) matrix.fail(fmt::format("the matrix has more than {} combinations", max_variants));
  }
  if (parameters.empty()) matrix.fail("the matrix is empty");
  return parameters;
}

Parameter& parameter_named(const std::string& name, std::vector<Parameter>& parameters, const Yaml& place) {
  if (const auto same = std::ranges::find(parameters, name, &Parameter::name); same != parameters.end()) return *same;
  std::vector<std::string> names;
  names.reserve(parameters.size());
  for (const Parameter& parameter : parameters) names.push_back(parameter.name());
  if (const std::optional<std::size_t> index = find_name(name, names)) return parameters[*index];
  place.fail(fmt::format("the matrix has no \"{}\"{}", shown(name), suggestion(name, names)));
}

std::string filled_in(const Yaml& node, std::vector<Parameter>& parameters) {
  const std::string& text = node.bytes();
  std::string result;
  std::size_t done = 0;
  for (std::size_t open = text.find("${"); open != std::string::npos; open = text.find("${", done)) {
    const std::size_t close = text.find('}', open);
    if (close == std::string::npos) node.fail("\"${\" has no closing \"}\"");
    Parameter& parameter = parameter_named(text.substr(open + 2, close - open - 2), parameters, node);
    parameter.used = true;
    result.append(text, done, open - done).append(parameter.values[parameter.chosen].bytes());
    done = close + 1;
  }
  return result.append(text, done);
}

/// Counts like an odometer, the last parameter fastest. False once all combinations have been chosen.
bool choose_next(std::vector<Parameter>& parameters) {
  for (auto parameter = parameters.rbegin(); parameter != parameters.rend(); ++parameter) {
    if (++parameter->chosen < parameter->values.size()) return true;
    parameter->chosen = 0;
  }
  return false;
}

using Visit = std::function<void(const Yaml&, const std::string& id_suffix)>;

void for_each_combination(const Yaml& node, const Yaml& matrix, const Visit& visit) {
  std::vector<Parameter> parameters = read_parameters(matrix);
  do {
    const Yaml variant = node.with_texts([&parameters](const Yaml& text) { return filled_in(text, parameters); });
    std::vector<std::string> choices;
    for (const Parameter& parameter : parameters) {
      if (!parameter.used) parameter.node->fail(fmt::format("the case never uses ${{{}}}", parameter.name()));
      choices.push_back(parameter.name() + "=" + parameter.values[parameter.chosen].text());
    }
    visit(variant, "[" + join(choices, ",") + "]");
  } while (choose_next(parameters));
}

std::size_t placeholders_in(const Yaml& node) {
  std::size_t count = 0;
  if (node.is_list() || node.is_map()) {
    for (const Yaml& child : node.is_list() ? node.items() : node.entries()) count += placeholders_in(child);
  } else if (node.size().bytes > 0) {
    for (std::size_t at = node.bytes().find("${"); at != std::string::npos; at = node.bytes().find("${", at + 1))
      ++count;
  }
  return count;
}

}  // namespace

Expansion expansion_of(const Yaml& node) {
  const Yaml* matrix = node.find("matrix");
  if (matrix == nullptr) return {1, node.size().values, node.size().bytes};
  const Yaml rest = node.without("matrix");
  const std::size_t placeholders = placeholders_in(rest);
  Expansion all;
  for (const Yaml& part : matrix->as_list()) {
    std::size_t cases = 1;
    std::size_t longest = 0;
    for (const Parameter& parameter : read_parameters(part)) {
      cases *= parameter.values.size();
      for (const Yaml& value : parameter.values) longest = std::max(longest, value.bytes().size());
    }
    all.cases += cases;
    all.values += cases * rest.size().values;
    all.bytes += cases * (rest.size().bytes + placeholders * longest);
  }
  return all;
}

void for_each_variant(const Yaml& node, const Visit& visit) {
  const Yaml* matrix = node.find("matrix");
  if (matrix == nullptr) return visit(node, "");
  if (matrix->as_list().empty()) matrix->fail("the matrix is empty");
  const Yaml rest = node.without("matrix");
  for (const Yaml& part : matrix->as_list()) for_each_combination(rest, part, visit);
}

}  // namespace dotproof::suite
