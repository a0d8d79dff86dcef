#include "harness/run/coverage.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "harness/inspect/symbols/decode.hpp"
#include "harness/run/rehearsal.hpp"
#include "harness/run/sending.hpp"
#include "reference/input/strings.hpp"
#include "reference/interpreter/interpreter.hpp"

namespace dotproof::run {
namespace {

class Tally {
 public:
  explicit Tally(const Model& model) : model_(model) {
    for (std::string& name : commands_of(model)) commands_.emplace_back().name = std::move(name);
  }

  void add(const suite::Case& each, bool counts) {
    if (unmet_requirement(each, model_)) return;
    const Script script = write_script(each, model_, {});
    if (script.not_on_model || script.doubt) return;
    std::vector<Printout> printouts = rehearse(passages_of(each, model_), model_, true);
    printouts.resize(each.steps.size());
    const Printout printout = joined(std::move(printouts));
    for (const Use& use : printout.uses) add(use, counts ? each.id : "");
    if (!counts) return;
    for (const Event& event : printout.events) add(event);
    for (const std::shared_ptr<const Sheet>& sheet : printout.sheets) {
      for (const Element& element : sheet->elements) add(element);
    }
  }

  std::vector<CommandCoverage> take() { return std::move(commands_); }

 private:
  CommandCoverage& command(const std::string& name) {
    const auto found = std::ranges::find(commands_, name, &CommandCoverage::name);
    return found == commands_.end() ? others_ : *found;
  }

  void add(const Use& use, const std::string& id) {
    CommandCoverage& covered = command(use.command);
    if (use.parameter.empty()) {
      if (!id.empty()) note_once(covered.cases, id);
      return;
    }
    auto parameter = std::ranges::find(covered.parameters, use.parameter, &ParameterCoverage::name);
    if (parameter == covered.parameters.end())
      parameter = covered.parameters.insert(parameter, {use.parameter, {}, {}});
    for (const std::string& value : use.wanted) note_once(parameter->wanted, value);
    if (!id.empty() && !use.value.empty()) note_once(parameter->cases[use.value], id);
  }

  void add(const Event& event) {
    CommandCoverage& covered = command(event.source.full_name());
    if (event.details.contains("open")) note_once(covered.open, event.details.at("open"));
    if (const std::string effect = unseen_effect(event); !effect.empty()) note_once(covered.unverified, effect);
  }

  void add(const Element& element) {
    CommandCoverage& covered = command(element.source.full_name());
    for (const OpenArea& area : element.open_areas) note_once(covered.open, area.reason);
    if (element.play) note_once(covered.open, element.play->reason);
    if (element.text && element.text->style.font.is_wide())
      note_once(covered.unverified, "which double-byte character is in a cell");
    if (!element.symbol) return;
    const std::string_view name = name_of(element.symbol->symbology);
    if (element.symbol->size_is_open) note_once(covered.open, fmt::format("the size of {}", name));
    if (element.certainty != Certainty::exact && !inspect::has_reader(element.symbol->symbology))
      note_once(covered.unverified, fmt::format("the data of {}, for which there is no reader", name));
  }

  const Model& model_;
  std::vector<CommandCoverage> commands_;
  CommandCoverage others_;  // Plain text and remarks.
};

}  // namespace

std::vector<std::string> ParameterCoverage::missing() const {
  if (wanted.empty() && cases.empty()) return {"any value"};
  std::vector<std::string> values = wanted;
  std::erase_if(values, [this](const std::string& value) { return cases.contains(value); });
  return values;
}

bool CommandCoverage::complete() const {
  return !cases.empty() &&
         std::ranges::all_of(parameters, [](const ParameterCoverage& each) { return each.missing().empty(); });
}

std::vector<CommandCoverage> measure_coverage(const std::vector<suite::Case>& cases,
                                              const std::vector<suite::Case>& catalogue, const Model& model) {
  Tally tally(model);
  for (const suite::Case& each : catalogue) tally.add(each, false);
  for (const suite::Case& each : cases) tally.add(each, true);
  return tally.take();
}

std::string coverage_to_json(const std::vector<CommandCoverage>& commands, const Model& model) {
  using Json = nlohmann::ordered_json;
  Json json{{"format", 1},
            {"model", model.name},
            {"complete", std::ranges::all_of(commands, &CommandCoverage::complete)},
            {"commands", Json::array()}};
  for (const CommandCoverage& command : commands) {
    Json parameters = Json::array();
    for (const ParameterCoverage& parameter : command.parameters) {
      parameters.push_back({{"name", parameter.name},
                            {"wanted", parameter.wanted},
                            {"missing", parameter.missing()},
                            {"cases", parameter.cases}});
    }
    json["commands"].push_back({{"name", command.name},
                                {"complete", command.complete()},
                                {"cases", command.cases},
                                {"parameters", parameters},
                                {"open", command.open},
                                {"unverified", command.unverified}});
  }
  return json.dump(1, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace dotproof::run
