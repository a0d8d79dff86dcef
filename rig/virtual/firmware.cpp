#include "rig/virtual/firmware.hpp"

#include <algorithm>

#include "reference/text/typeface.hpp"

namespace dotproof::rig {

Choices virtual_choices() {
  // A slab-serif face, smaller than the reference's and set higher in its cell.
  static const auto typeface = std::make_shared<const Typeface>(
      std::vector<FaceFile>{{"Go-Mono.ttf", "fonts-go"}, {"unifont.otf", "fonts-unifont"}},
      Typeface::Proportions{0.95, 0.92, 0.04});
  return {typeface, Encoding::alternative};
}

Choices strict_choices(std::optional<Mutation> mutation) {
  Choices choices = virtual_choices();
  choices.limits_multipliers = true;
  choices.mutation = std::move(mutation);
  return choices;
}

Firmware::Firmware(const Model& model, std::vector<Fault> faults, Choices choices)
    : faults_(std::move(faults)), splitter_(model), interpreter_(model, std::move(choices)) {}

Printout Firmware::feed(std::string_view bytes) {
  // The splitter cannot know that a line is a value for `?`, so it is used only where a fault needs it.
  if (std::ranges::none_of(faults_, [](const Fault& fault) { return fault.misread != nullptr; })) {
    interpreter_.feed(bytes);
  } else {
    splitter_.push(bytes);
    pass_on(false);
  }
  return take();
}

Printout Firmware::finish() {
  pass_on(true);
  interpreter_.finish();
  return take();
}

Printout Firmware::undergo(Action action) {
  pass_on(action == Action::power_cycle);
  interpreter_.undergo(action);
  return take();
}

double Firmware::heat() const {
  double heat = 1;
  for (const Fault& fault : faults_) heat = std::min(heat, fault.heat);
  return heat;
}

void Firmware::pass_on(bool at_end) {
  while (const std::optional<Command> command = splitter_.next(at_end)) {
    const auto hangs_on_it = [&](const Fault& fault) {
      return fault.hangs && fault.command == command->source.command;
    };
    is_hung_ = is_hung_ || std::ranges::any_of(faults_, hangs_on_it);
    if (is_hung_) continue;
    std::string bytes(command->bytes);
    for (const Fault& fault : faults_) {
      // A fault is written for a whole, sound command, so the first one that changes it is the only one.
      const bool untouched = command->kind == Extent::Kind::command && bytes == command->bytes;
      if (fault.misread && untouched) bytes = fault.misread(command->source.command, std::move(bytes));
    }
    interpreter_.feed(bytes);
  }
  is_hung_ = is_hung_ && !at_end;
}

Printout Firmware::take() {
  Printout printout = interpreter_.take();
  for (const Fault& fault : faults_) {
    if (!fault.misprint) continue;
    std::shared_ptr<const Sheet> sound;
    std::shared_ptr<Sheet> marred;
    for (std::shared_ptr<const Sheet>& sheet : printout.sheets) {
      if (sheet != sound) {
        sound = sheet;
        marred = std::make_shared<Sheet>(*sheet);
        fault.misprint(marred->bitmap);
      }
      sheet = marred;
    }
  }
  return printout;
}

}  // namespace dotproof::rig
