#include <utility>

#include "reference/slcs/arguments.hpp"
#include "reference/slcs/commands.hpp"
#include "reference/slcs/printer.hpp"

namespace dotproof::slcs {
namespace {

Field read_field(Arguments& args, int most_characters) {
  Field field;
  field.size = static_cast<std::size_t>(args.integer("size", {1, most_characters}));
  return field;
}

int read_step(Arguments& args) {
  const int step = args.integer("step", {-9, 9});
  if (step == 0) throw Rejection("out-of-range", "step 0 is neither up nor down");
  return step;
}

}  // namespace

void Printer::begin_template(std::string name) {
  will_write(name);
  recording_ = Recording{std::move(name), {}};
}

void Printer::record(const Command& command) {
  const std::string& name = command.source.command;
  // The manual forbids P and AC here. The others would let a template call itself, or never end.
  if (name == "P" || name == "AC" || name == "TS" || name == "TR" || name == "?") {
    throw Rejection("misplaced-command", "cannot be part of a template; skipped");
  }
  Recording& recording = recording_.value();
  if (recording.bytes > shelf_bytes) throw Rejection::over_limit("makes its template larger than the memory");
  constexpr std::size_t least_bytes = 32;  // Keeping a command takes more memory than a short one has bytes.
  recording.bytes += std::max(command.bytes.size() + 2, least_bytes);
  recording.commands.push_back({command.source, std::string(command.bytes)});
}

void Printer::end_template() {
  if (!recording_) throw Rejection("misplaced-command", "has no TS before it");
  Recording recording = std::move(*recording_);
  recording_.reset();
  store(memory_.templates, recording.name, std::move(recording.commands), recording.bytes);
  context_.reply("!");
}

void Printer::recall(const std::string& name) {
  recalled_ = memory_.templates.at(name);
  variables_.forget_asked_for();
  run_recalled();
  if (variables_.asked_for().empty()) prompt_or_print();
}

void Printer::run_recalled() {
  print_when_answered_.reset();
  pen_.recalled_by = context_.source();
  for (const StoredCommand& command : recalled_) {
    if (command.source.command == "PV") {
      if (context_.may_repeat(command.bytes)) print_when_answered_ = command;
    } else {
      replay(command, false);
    }
  }
  pen_.recalled_by.reset();
  recalled_is_drawn_ = true;
}

void Printer::ask_for_values() {
  // The manual's counter example asks for new values, and prints, without recalling the template again.
  if (!recalled_is_drawn_) run_recalled();
  const std::vector<FieldName> names = variables_.asked_for();
  if (names.empty()) throw Rejection("misplaced-command", "has no variable or counter to ask for");
  unanswered_.assign(names.begin(), names.end());
  prompt_or_print();
}

void Printer::take_value(std::string_view line) {
  const FieldName name = unanswered_.front();
  unanswered_.pop_front();
  // The line end before a value is framed with it, so that an empty value can be told from CR LF.
  line.remove_prefix(line.starts_with("\r\n") ? 2 : 1);
  Arguments arguments(line, context_, nullptr);
  arguments.drop_comment();
  try {
    variables_.assign(name, std::string(arguments.bytes()));
  } catch (const Rejection& rejection) {
    context_.reject(rejection);
  }
  prompt_or_print();
}

void Printer::prompt_or_print() {
  if (awaits_value()) {
    context_.open_reply(variables_.at(unanswered_.front()).prompt, "on which links a prompt is sent, and how it ends");
  } else if (print_when_answered_) {
    replay(*std::exchange(print_when_answered_, std::nullopt), true);
  }
}

// SLCS 2-4-1. The manual's sample label declares a counter outside a template, and never uses it.
void set_counter(Printer& printer, Arguments& args) {
  const int number = args.integer("counter", {0, 9});
  Field field = read_field(args, 27);
  field.justification = args.letter("justification", "NRLC");
  field.step = read_step(args);
  field.prompt = args.text();
  if (!printer.is_recalling()) printer.context().warn("misplaced-command", "belongs in a template");
  printer.variables().declare({true, number}, std::move(field));
}

// SLCS 2-4-2.
void set_auto_counter(Printer& printer, Arguments& args) {
  const FieldName name{true, args.integer("counter", {0, 9})};
  Field field = read_field(args, 27);
  field.step = read_step(args);
  field.is_asked_for = false;
  printer.variables().declare(name, std::move(field));
  printer.variables().assign(name, args.text());
}

// SLCS 2-4-3.
void set_variable(Printer& printer, Arguments& args) {
  const int number = args.integer("variable", {0, 99});
  Field field = read_field(args, 99);
  field.justification = args.letter("justification", "NRLC");
  field.prompt = args.text();
  printer.variables().declare({false, number}, std::move(field));
}

// SLCS 2-4-4.
void get_variables(Printer& printer, Arguments& /*args*/) {
  printer.ask_for_values();
}

// SLCS 2-4-5.
void print_with_variables(Printer& printer, Arguments& args) {
  if (!args.knows_values()) throw Rejection("misplaced-command", "works only in a template; skipped");
  const int sets = args.count("sets");
  printer.print(sets, args.has_count("copies") ? args.count("copies") : 1);
}

// SLCS 2-5-1.
void start_template(Printer& printer, Arguments& args) {
  printer.begin_template(args.name());
}

// SLCS 2-5-2.
void end_template(Printer& printer, Arguments& /*args*/) {
  printer.end_template();
}

// SLCS 2-5-3.
void recall_template(Printer& printer, Arguments& args) {
  printer.recall(args.name());
}

// SLCS 2-5-4.
void delete_template(Printer& printer, Arguments& args) {
  printer.remove(printer.memory().templates, args.name_or_all());
}

// SLCS 2-5-6.
void report_template_names(Printer& printer, Arguments& /*args*/) {
  std::vector<std::string> names;
  for (const auto& entry : printer.memory().templates.entries()) names.push_back(entry.name);
  if (names.empty() && printer.memory().templates.was_emptied()) return printer.context().reply({'\0'});
  printer.context().open_reply(names.empty() ? std::string(1, '\0') : join(names, ","),
                               "which templates the printer already holds, and how their list ends", names);
}

// SLCS 2-5-7.
void report_template(Printer& printer, Arguments& args) {
  std::vector<std::string> parts;
  for (const StoredCommand& command : printer.memory().templates.at(args.name())) parts.push_back(command.bytes);
  parts.emplace_back(1, '\0');
  printer.context().open_reply(join(parts, "\r\n"), "the line ends in a template's contents", parts);
}

}  // namespace dotproof::slcs
