#include <fmt/core.h>

#include "harness/cli/commands.hpp"
#include "harness/cli/console.hpp"
#include "rig/virtual/faults.hpp"

namespace dotproof::cli {

int list_models() {
  for (const std::string& name : built_in_models()) {
    const Model model = load_model(name);
    say(fmt::format("{:<23} {:<7} {} dpi  {:>4} dots  {}", model.name, name_of(model.language), model.dpi, model.width,
                    model.title));
  }
  return all_well;
}

int list_faults() {
  for (const rig::Fault& fault : rig::all_faults()) {
    say(fmt::format("{:<28} {:<7} {:<7} {}", fault.name, fault.language ? name_of(*fault.language) : "any",
                    fault.command, fault.description));
  }
  return all_well;
}

}  // namespace dotproof::cli
