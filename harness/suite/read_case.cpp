#include "harness/suite/read_case.hpp"

#include <fmt/core.h>

#include <utility>

#include "reference/input/spelling.hpp"
#include "reference/input/strings.hpp"
#include "reference/model/command_names.hpp"

namespace dotproof::suite {
namespace {

constexpr int max_stated_sheets = 10'000;
constexpr std::size_t max_steps = 64;

std::vector<std::string> with_step_keys(std::vector<std::string> keys) {
  keys.insert(keys.end(), {"job", "expect"});
  keys.insert(keys.end(), relation_names().begin(), relation_names().end());
  return keys;
}

StatedEvent read_event(const Yaml& node) {
  // The details of the other kinds are named after what was set or stored.
  static const std::map<std::string, std::vector<std::string>> fixed_details{
      {"cut", {"kind", "type", "after_label"}},
      {"pulse", {"kind", "pin", "on_ms", "off_ms"}},
      {"buzzer", {"kind", "pattern", "times"}}};
  const std::string kind = (node.is_map() ? node.at("kind") : node)
                               .one_of("event", {"cut", "pulse", "buzzer", "setting", "store", "delete"});
  StatedEvent event{{"kind", kind}};
  if (!node.is_map()) return event;
  if (fixed_details.contains(kind)) node.allow_keys(fixed_details.at(kind));
  node.require_distinct([](const Yaml& detail) { return folded(detail.key()); });
  const Yaml details = node.without("kind");
  for (const Yaml& detail : details.entries()) event[detail.key()] = detail.text();
  return event;
}

std::string read_grade(const Yaml& node) {
  std::string letter = upper_case(plain_typed(node.text()));
  if (letter.size() != 1 || letter < "A" || letter > "D")
    node.fail(fmt::format("the least grade must be A, B, C or D, not \"{}\"", shown(node.text())));
  return letter;
}

Stated read_stated(const Yaml& expect) {
  expect.allow_keys({"reply", "sheets", "text", "barcodes", "grade", "events"});
  Stated stated;
  if (const Yaml* reply = expect.find("reply")) stated.reply = read_hex(*reply);
  if (const Yaml* sheets = expect.find("sheets")) stated.sheets = sheets->integer(0, max_stated_sheets);
  if (const Yaml* text = expect.find("text")) stated.text = text->texts();
  if (const Yaml* barcodes = expect.find("barcodes")) stated.barcodes = barcodes->texts();
  if (const Yaml* grade = expect.find("grade")) stated.grade = read_grade(*grade);
  if (const Yaml* events = expect.find("events")) {
    stated.events.emplace();
    for (const Yaml& event : events->as_list()) stated.events->push_back(read_event(event));
  }
  return stated;
}

/// A job, and then the one that it is compared with.
void add_job(const Yaml& node, std::vector<Action> actions, const FileReader& read, Case& each) {
  const Yaml* expect = node.find("expect");
  each.steps.push_back({read_job(node.at("job"), each.language, read),
                        expect == nullptr ? Stated() : read_stated(*expect), std::move(actions)});
  for (std::size_t i = 0; i < relation_names().size(); ++i) {
    const Yaml* other = node.find(relation_names().at(i));
    if (other == nullptr) continue;
    if (each.steps.back().relation) other->fail("a job can be compared with only one other");
    each.steps.push_back({read_job(*other, each.language, read), {}, {}, static_cast<Relation>(i)});
  }
}

void add_steps(const Yaml& steps, const FileReader& read, Case& each) {
  if (steps.items().empty() || steps.items().size() > max_steps)
    steps.fail(fmt::format("a case takes from 1 to {} steps", max_steps));
  std::vector<Action> actions;
  for (const Yaml& step : steps.items()) {
    step.allow_keys(with_step_keys({"operator"}));
    if (step.find("operator") == nullptr) {
      add_job(step, std::exchange(actions, {}), read, each);
      if (bytes_of(each) > max_suite_megabytes << 20U)
        step.fail(fmt::format("the case has more than {} MB of jobs", max_suite_megabytes));
      continue;
    }
    step.allow_keys({"operator"});
    const std::string name = step.at("operator").one_of("action", action_names());
    actions.push_back(static_cast<Action>(std::ranges::find(action_names(), name) - action_names().begin()));
  }
  if (!actions.empty()) steps.items().back().fail("no job follows, so nothing shows what this does");
}

}  // namespace

const std::vector<std::string>& case_keys() {
  static const std::vector<std::string> keys =
      with_step_keys({"id", "title", "covers", "source", "tags", "matrix", "requires", "frame", "steps", "finally"});
  return keys;
}

std::size_t bytes_of(const Case& each) {
  std::size_t bytes = each.id.size() + each.title.size() + each.source.size() + each.finally.size();
  for (const Step& step : each.steps) bytes += step.job.size();
  const Requirements& needs = each.requirements;
  for (const auto* list :
       {&each.covers, &each.tags, &needs.models, &needs.families, &needs.dpis, &needs.widths, &needs.commands}) {
    for (const std::string& text : *list) bytes += sizeof(std::string) + text.size();
  }
  return bytes;
}

std::string read_name(const Yaml& node) {
  return node.name();
}

Requirements read_requirements(const Yaml& owner, Requirements needs) {
  const Yaml* node = owner.find("requires");
  if (node == nullptr) return needs;
  node->allow_keys({"model", "family", "dpi", "width", "commands", "allow"});
  const auto texts = [node](std::string_view key, std::vector<std::string>& values) {
    if (const Yaml* list = node->find(key)) values = list->names();
  };
  const auto numbers = [node](std::string_view key, std::vector<std::string>& values) {
    const Yaml* list = node->find(key);
    if (list == nullptr) return;
    values.clear();
    for (const Yaml& item : list->as_list()) values.push_back(std::to_string(item.integer(1, 9999)));
  };
  texts("model", needs.models);
  texts("family", needs.families);
  numbers("dpi", needs.dpis);
  numbers("width", needs.widths);
  if (const Yaml* commands = node->find("commands")) needs.commands = read_commands(*commands);
  if (const Yaml* allow = node->find("allow")) needs.permissions = read_permissions(*allow);
  return needs;
}

Case read_case(const Yaml& node, Language language, const Requirements& of_suite, const FileReader& read) {
  Case each;
  each.id = read_name(node.at("id"));
  each.place = node.place();
  each.language = language;
  each.title = node.text_or("title", "");
  each.source = node.text_or("source", "");
  if (const Yaml* covers = node.find("covers")) each.covers = read_commands(*covers);
  if (const Yaml* tags = node.find("tags")) each.tags = tags->names();
  if (const Yaml* frame = node.find("frame")) each.framed = frame->boolean();
  each.requirements = read_requirements(node, of_suite);
  if (const Yaml* finally = node.find("finally")) each.finally = read_job(*finally, language, read);
  const Yaml* steps = node.find("steps");
  if (steps == nullptr) {
    add_job(node, {}, read, each);
    return each;
  }
  for (const std::string& key : with_step_keys({})) {
    if (const Yaml* misplaced = node.find(key))
      misplaced->fail(fmt::format("in a case with steps, \"{}\" belongs in a step", key));
  }
  add_steps(*steps, read, each);
  return each;
}

}  // namespace dotproof::suite
