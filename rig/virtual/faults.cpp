#include "rig/virtual/faults.hpp"

#include <fmt/core.h>

#include "reference/input/error.hpp"
#include "reference/input/spelling.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::rig {
namespace {

constexpr int dead_heater = 150;
constexpr int stall_period = 90;
constexpr double weak_heat = 0.55;

}  // namespace

Fault command_fault(std::string name, Language language, std::string command, std::string description,
                    std::function<std::string(std::string)> change) {
  auto misread = [command, change = std::move(change)](const std::string& arrived, std::string bytes) {
    return arrived == command ? change(std::move(bytes)) : bytes;
  };
  return {std::move(name), language, std::move(command), std::move(description), misread};
}

Fault hang_fault(std::string name, Language language, std::string command) {
  Fault fault =
      command_fault(std::move(name), language, std::move(command), "The printer answers nothing more until it is reset",
                    [](std::string bytes) { return bytes; });
  fault.hangs = true;
  return fault;
}

std::vector<Fault> all_faults() {
  std::vector<Fault> faults = slcs_faults();
  for (Fault& fault : escpos_faults()) faults.push_back(std::move(fault));
  faults.push_back({"dead-heater",
                    std::nullopt,
                    "",
                    fmt::format("Dot {} of every row stays white", dead_heater),
                    {},
                    [](Bitmap& dots) {
                      dots.fill({dead_heater, 0, 1, dots.height()}, Paint::erase);
                    }});
  faults.push_back({"feed-stall",
                    std::nullopt,
                    "",
                    fmt::format("The feed stalls every {} rows, and leaves a light line", stall_period),
                    {},
                    [](Bitmap& dots) {
                      for (int y = stall_period - 15; y < dots.height(); y += stall_period)
                        dots.fill({0, y, dots.width(), 1}, Paint::erase);
                    }});
  faults.push_back({"weak-density", std::nullopt, "", "The head gives little more than half its heat"});
  faults.back().heat = weak_heat;
  return faults;
}

Fault find_fault(const std::string& name, const Model& model) {
  std::vector<std::string> names;
  for (Fault& fault : all_faults()) {
    // CITIZEN mode shares many commands with ESC/POS.
    const bool applies = !fault.language || (fault.language == Language::slcs) == (model.language == Language::slcs);
    if (applies) names.push_back(fault.name);
    if (!same_keyword(fault.name, name)) continue;
    if (applies) return std::move(fault);
    throw InputError(fmt::format("fault \"{}\" is not one of {}, which {} speaks; \"dotproof faults\" lists them", name,
                                 name_of(model.language), model.name));
  }
  throw InputError(fmt::format("unknown fault \"{}\"{}", name, suggestion(name, names)));
}

}  // namespace dotproof::rig
