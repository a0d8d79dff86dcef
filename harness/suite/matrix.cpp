#include "harness/suite/matrix.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

#include "reference/input/strings.hpp"

namespace dotproof::suite {
namespace {

constexpr std::size_t max_variants = 1000;
constexpr std::size_t max_value_bytes = 64;  // A value becomes part of an id.

struct Parameter {
  const Yaml* node;
  std::vector<std::string> values;
  std::size_t chosen = 0;
  bool used = false;

  [[nodiscard]] const std::string& name() const { return node->key(); }
};

std::vector<Parameter> read_parameters(const Yaml& matrix) {
  std::vector<Parameter> parameters;
  std::size_t variants = 1;
  for (const Yaml& node : matrix.entries()) {
    parameters.push_back({&node, node.texts()});
    const std::vector<std::string>& values = parameters.back().values;
    if (values.empty()) node.fail(fmt::format("\"{}\" has no values", node.key()));
    if (std::ranges::max(values, {}, &std::string::size).size() > max_value_bytes)
      node.fail(fmt::format("a value of \"{}\" is longer than {} bytes", node.key(), max_value_bytes));
    variants *= values.size();
    if (variants > max_variants) matrix.fail(fmt::format("the matrix has more than {} combinations", max_variants));
  }
  if (parameters.empty()) matrix.fail("the matrix is empty");
  return parameters;
}

Parameter& parameter_named(const std::string& name, std::vector<Parameter>& parameters, const Yaml& place) {
  std::vector<std::string> names;
  for (Parameter& parameter : parameters) {
    if (parameter.name() == name) return parameter;
    names.push_back(parameter.name());
  }
  place.fail(fmt::format("the matrix has no \"{}\"{}", printable(name), suggestion(name, names)));
}

std::string filled_in(const Yaml& node, std::vector<Parameter>& parameters) {
  const std::string& text = node.text();
  std::string result;
  std::size_t done = 0;
  for (std::size_t open = text.find("${"); open != std::string::npos; open = text.find("${", done)) {
    const std::size_t close = text.find('}', open);
    if (close == std::string::npos) node.fail("\"${\" has no closing \"}\"");
    Parameter& parameter = parameter_named(text.substr(open + 2, close - open - 2), parameters, node);
    parameter.used = true;
    result.append(text, done, open - done).append(parameter.values[parameter.chosen]);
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
      choices.push_back(parameter.name() + "=" + parameter.values[parameter.chosen]);
    }
    visit(variant, "[" + join(choices, ",") + "]");
  } while (choose_next(parameters));
}

}  // namespace

void for_each_variant(const Yaml& node, const Visit& visit) {
  const Yaml* matrix = node.find("matrix");
  if (matrix == nullptr) return visit(node, "");
  if (matrix->as_list().empty()) matrix->fail("the matrix is empty");
  for (const Yaml& part : matrix->as_list()) for_each_combination(node, part, visit);
}

}  // namespace dotproof::suite
