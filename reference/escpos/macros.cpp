#include <utility>

#include "reference/escpos/handlers.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/printer.hpp"

namespace dotproof::escpos {

// A macro prints as it is recorded. What goes beyond its memory is printed but not kept.
void record_in_macro(Printer& printer, const Command& command) {
  constexpr std::size_t most_bytes = 2048;
  Ram& ram = printer.ram();
  ram.macro_bytes += command.bytes.size();
  if (ram.macro_bytes <= most_bytes) ram.macro.push_back({command.source, std::string(command.bytes)});
}

// GS :
void start_or_end_macro(Printer& printer, Parameters& /*parameters*/) {
  Ram& ram = printer.ram();
  ram.is_recording = !ram.is_recording;
  if (!ram.is_recording) return;
  ram.macro.clear();
  ram.macro_bytes = 0;
}

// GS ^. Its pauses change no dot. Sent while a macro is being recorded, it erases that.
void run_macro(Printer& printer, Parameters& parameters) {
  Context& context = printer.context();
  const int times = parameters.byte("times", {0, 255});
  parameters.byte();
  const bool waits_for_button = (parameters.byte() & 1) != 0;
  if (std::exchange(printer.ram().is_recording, false)) return printer.ram().macro.clear();
  if (waits_for_button) context.event("setting", {{"waits_for_button", std::to_string(times)}});
  const std::vector<RecordedCommand> macro = printer.ram().macro;
  const Source own = context.source();
  for (int i = 0; i < times; ++i) {
    for (const RecordedCommand& command : macro) {
      context.begin(own);
      if (!context.may_repeat(command.bytes)) return;
      // What it prints is this command's doing, so it takes this command's place in the job.
      context.begin({command.source.command, own.offset, own.length, command.source.function});
      try {
        printer.run(context.source(), command.bytes);
      } catch (const Rejection& rejection) {
        if (rejection.code() == "limit") throw;
        context.reject(rejection);
      }
    }
  }
  context.begin(own);
}

}  // namespace dotproof::escpos
