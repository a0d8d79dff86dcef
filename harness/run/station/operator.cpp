#include "harness/run/station/operator.hpp"

#include <fmt/core.h>

#include <array>

#include "reference/input/error.hpp"
#include "reference/input/spelling.hpp"
#include "reference/input/strings.hpp"
#include "rig/capture/address.hpp"
#include "rig/system/process.hpp"

namespace dotproof::run {
namespace {

// A script that merely fails ends with 1 or 2, which must not read as a verdict on the printer.
constexpr int status_no = 10;
constexpr int status_cannot = 77;

struct Confirmation {
  const char* event;
  const char* step;
  const char* question;
};

constexpr std::array confirmations{Confirmation{"cut", "confirm-cut", "Was the paper cut"},
                                   Confirmation{"pulse", "confirm-drawer", "Was the drawer kicked"},
                                   Confirmation{"buzzer", "confirm-buzzer", "Did the buzzer sound"}};

class Program final : public Operator {
 public:
  explicit Program(OperatorCommand command) : command_(std::move(command)) {}

  [[nodiscard]] bool offers(const std::string& step) const override {
    return std::ranges::count(command_.steps, step) > 0;
  }

  Answer ask(const Request& request) override {
    std::vector<std::string> arguments = command_.arguments;
    if (command_.is_told_step) arguments.push_back(request.step);
    const int status =
        rig::run_program(arguments,
                         {"DOTPROOF_STATION=" + request.station, "DOTPROOF_CASE=" + request.case_id,
                          "DOTPROOF_PROMPT=" + request.prompt, fmt::format("DOTPROOF_COUNT={}", request.count)},
                         command_.wait)
            .status;
    if (status == 0) return Answer::yes;
    if (status == status_no && request.is_question()) return Answer::no;
    if (status == status_cannot) return Answer::cannot;
    throw rig::ProcessError(fmt::format("{} {} ended with status {}", arguments[0], request.step, status));
  }

 private:
  OperatorCommand command_;
};

class Virtual final : public Operator {
 public:
  explicit Virtual(rig::VirtualPrinter& printer) : printer_(printer) {}

  [[nodiscard]] bool offers(const std::string& step) const override { return step != "scan"; }

  Answer ask(const Request& request) override {
    for (const Confirmation& confirmation : confirmations) {
      if (request.step == confirmation.step)
        return printer_.count(confirmation.event) == request.count ? Answer::yes : Answer::no;
    }
    printer_.undergo(static_cast<Action>(std::ranges::find(action_names(), request.step) - action_names().begin()));
    return Answer::yes;
  }

 private:
  rig::VirtualPrinter& printer_;
};

}  // namespace

Request Request::to_do(Action action) {
  constexpr std::array prompts{"Switch the printer off, and on again",
                               "Put the printer in order: paper in, cover shut, online and at rest",
                               "Take the paper out, and shut the cover",
                               "Put in a roll that is nearly used up, and shut the cover",
                               "Open the cover",
                               "Make the head report that it is too hot, if you have a safe way to",
                               "Take the printer offline",
                               "Make the cutter report a jam, if you have a safe way to"};
  const auto index = static_cast<std::size_t>(action);
  return {action_names().at(index), prompts.at(index)};
}

std::optional<Request> Request::to_confirm(const std::string& event, int count) {
  for (const Confirmation& confirmation : confirmations) {
    if (event != confirmation.event) continue;
    return Request{confirmation.step,
                   fmt::format("{} {}?", confirmation.question, count == 1 ? "once" : fmt::format("{} times", count)),
                   count};
  }
  return std::nullopt;
}

const std::vector<std::string>& step_names() {
  static const std::vector<std::string> names = [] {
    std::vector<std::string> all = action_names();
    for (const Confirmation& confirmation : confirmations) all.emplace_back(confirmation.step);
    all.emplace_back("scan");
    return all;
  }();
  return names;
}

OperatorCommand OperatorCommand::parse(const std::string& text, const std::filesystem::path& folder) {
  if (!lower_case(text).starts_with("command://"))
    throw InputError(fmt::format("\"{}\" is none of terminal, none and command://PROGRAM", text));
  const rig::Uri uri = rig::Uri::parse(text);
  uri.allow_options({"steps", "arg", "wait"});
  OperatorCommand command{rig::command_line(uri, folder), step_names(),
                          std::chrono::seconds(uri.number("wait", 1, 24 * 3600).value_or(300))};
  const std::string steps = uri.text("steps");
  if (steps.empty()) return command;
  command.steps.clear();
  for (const std::string_view step : split(steps, ',')) command.steps.push_back(known_name("step", step, step_names()));
  return command;
}

OperatorCommand OperatorCommand::parse_hook(const std::string& text, const std::filesystem::path& folder,
                                            const std::string& step) {
  if (!lower_case(text).starts_with("command://"))
    throw InputError(fmt::format("\"{}\" is not command://PROGRAM", text));
  rig::Uri::parse(text).allow_options({"arg", "wait"});
  const OperatorCommand command = parse(text, folder);
  return {command.arguments, {step}, command.wait, false};
}

std::shared_ptr<Operator> operator_by_command(OperatorCommand command) {
  return std::make_shared<Program>(std::move(command));
}

std::shared_ptr<Operator> virtual_operator(rig::VirtualPrinter& printer) {
  return std::make_shared<Virtual>(printer);
}

}  // namespace dotproof::run
