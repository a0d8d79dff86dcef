#include "reference/interpreter/context.hpp"

#include <fmt/core.h>

#include <utility>

#include "reference/input/strings.hpp"
#include "reference/text/typeface.hpp"

namespace dotproof {
namespace {

constexpr long long max_sheet_megabytes = 256;
constexpr std::size_t most_noted = 1000;  // Of commands that leave a doubt: more would tell nothing new.

long long bytes_for(Size size) {
  return (size.width / 8LL + 1) * size.height;
}

long long bytes_for(const Element& element) {
  std::size_t bytes = sizeof(Element) + element.settings.size() * sizeof(Setting);
  if (element.text) bytes += element.text->cells.size() * sizeof(TextCell);
  if (element.symbol) bytes += element.symbol->data.size();
  return static_cast<long long>(bytes) + bytes_for(element.box.size());
}

std::string beyond(Quota quota) {
  return "takes the job beyond the limit of " + Quotas::limit(quota);
}

}  // namespace

Rejection Rejection::unsupported(const std::string& what) {
  return {"unsupported-command",
          fmt::format("{}{}is not covered by the reference; skipped", what, what.empty() ? "" : " ")};
}

Context::Context(Model model, Choices choices) : model_(std::move(model)), choices_(std::move(choices)) {
  if (!choices_.typeface) choices_.typeface = Typeface::standard();
}

void Context::begin(Source source) {
  source_ = std::move(source);
  uses_before_command_ = printout_.uses.size();
}

void Context::warn(std::string code, const std::string& cause) {
  report({source_.offset, Severity::warning, std::move(code), source_.full_name() + " " + cause});
}

void Context::reject(const Rejection& rejection) {
  const bool is_specified = model_.dialect == Dialect::epson && rejection.is_ignored_by_epson();
  const bool is_unspecified = rejection.is_of_a_value() && !is_specified;
  if (rejection.leaves_doubt() || is_unspecified || model_.dialect != Dialect::epson) doubt();
  if (is_unspecified && printout_.unspecified.size() < most_noted) printout_.unspecified.push_back({source_, false});
  printout_.uses.resize(std::min(printout_.uses.size(), uses_before_command_));
  report(
      {source_.offset, Severity::error, rejection.code(), fmt::format("{} {}", source_.full_name(), rejection.what())});
  spend(rejection.code() == "limit" ? Quota::refusals : Quota::errors);
}

void Context::report(Diagnostic diagnostic) {
  // A command that is carried out again for each label says so once.
  if (reported_.size() > most_noted) reported_.clear();
  if (has_stopped_ || quotas_.left(Quota::diagnostics) < 0 ||
      !reported_.emplace(diagnostic.offset, diagnostic.message).second)
    return;
  quotas_.spend(Quota::diagnostics, 1);
  if (quotas_.left(Quota::diagnostics) < 0) {
    diagnostic = {diagnostic.offset, Severity::error, "limit",
                  fmt::format("more than {}; the rest are not listed", Quotas::limit(Quota::diagnostics))};
  }
  printout_.diagnostics.push_back(std::move(diagnostic));
}

void Context::doubt() {
  if (doubts_.size() < most_noted) doubts_.push_back(source_);
}

void Context::event(std::string kind, std::map<std::string, std::string> details) {
  if (spend(Quota::events)) printout_.events.push_back({std::move(kind), source_, std::move(details)});
}

void Context::go_beyond_manual() {
  if (printout_.unspecified.size() < most_noted) printout_.unspecified.push_back({source_, true});
}

void Context::reply(const std::string& bytes) {
  if (!spend(Quota::reply_bytes, std::ssize(bytes))) return;
  event("reply", {{"bytes", to_hex(bytes)}});
  if (!has_stopped_) printout_.replies += bytes;
}

void Context::open_reply(const std::string& bytes, const std::string& open_point,
                         const std::vector<std::string>& parts) {
  reply(bytes);
  if (has_stopped_) return;
  std::map<std::string, std::string>& details = printout_.events.back().details;
  details["open"] = open_point;
  std::vector<std::string> held(parts.size());
  std::ranges::transform(parts, held.begin(), [](const std::string& part) { return to_hex(part); });
  if (!held.empty()) details["holds"] = join(held, " ");
}

void Context::reply_with_open_bits(const std::string& bytes, const std::string& open_bits,
                                   const std::string& open_point) {
  if (open_bits.find_first_not_of('\0') == std::string::npos) return reply(bytes);
  open_reply(bytes, open_point);
  if (!has_stopped_) printout_.events.back().details["open_bits"] = to_hex(open_bits);
}

void Context::use(std::string_view parameter, std::string_view value, std::vector<std::string> wanted) {
  if (notes_uses_)
    printout_.uses.push_back({source_.full_name(), std::string(parameter), std::string(value), std::move(wanted)});
}

bool Context::misreads(std::string_view parameter) const {
  const std::optional<Mutation>& mutation = choices_.mutation;
  return mutation && mutation->parameter == parameter && mutation->command == source_.full_name();
}

void Context::reserve(const Element& element) {
  // Characters may lie on top of each other, and each is drawn all the same.
  if (element.text) spend(Quota::drawn_bytes, std::ssize(element.text->cells) * bytes_for(element.text->style.cell()));
  reserve_bytes(bytes_for(element));
}

void Context::reserve(Size size) {
  reserve_bytes(static_cast<long long>(sizeof(Element)) + bytes_for(size));
}

void Context::reserve_bytes(long long bytes) {
  if (!spend(Quota::drawn_bytes, bytes) || sheet_bytes_ + bytes > max_sheet_megabytes << 20)
    throw Rejection::over_limit(fmt::format("takes the sheet beyond the limit of {} MB", max_sheet_megabytes));
  sheet_bytes_ += bytes;
}

void Context::work_on(Size size) {
  if (!spend(Quota::drawn_bytes, bytes_for(size))) throw Rejection::over_limit(beyond(Quota::drawn_bytes));
}

bool Context::may_repeat(std::string_view command) {
  return spend(Quota::repeated_commands) && spend(Quota::repeated_bytes, std::ssize(command));
}

bool Context::spend(Quota quota, long long amount) {
  quotas_.spend(quota, amount);
  if (!has_stopped_ && quotas_.left(quota) < 0) stop(beyond(quota));
  return !has_stopped_;
}

void Context::stop(const std::string& cause) {
  if (std::exchange(has_stopped_, true)) return;
  doubt();
  const std::string name = source_.command.empty() ? "this byte" : source_.full_name();
  // It is listed however many came before it.
  printout_.diagnostics.push_back(
      {source_.offset, Severity::error, "limit", fmt::format("{} {}; the rest of the job is skipped", name, cause)});
}

void Context::end_job() {
  quotas_ = {};
  has_stopped_ = false;
}

void Context::require_room_for(long long sheets, long long different, Size size) const {
  if (sheets > quotas_.left(Quota::sheets)) throw Rejection::over_limit(beyond(Quota::sheets));
  if (different * bytes_for(size) > quotas_.left(Quota::printed_bytes))
    throw Rejection::over_limit(beyond(Quota::printed_bytes));
}

void Context::emit(Sheet sheet, long long copies, Handling handling) {
  require_room_for(copies);
  quotas_.spend(Quota::sheets, copies);
  quotas_.spend(Quota::printed_bytes, bytes_for(sheet.bitmap.size()));
  for (const Element& element : sheet.elements) {
    quotas_.spend(Quota::printed_bytes, bytes_for(element));
    for (const OpenArea& area : element.open_areas)
      quotas_.spend(Quota::printed_bytes, static_cast<long long>(sizeof area) + std::ssize(area.reason));
  }
  sheet.doubts = std::exchange(doubts_, {});
  quotas_.spend(Quota::printed_bytes, static_cast<long long>(sizeof(Source)) * std::ssize(sheet.doubts));
  printout_.sheets.insert(printout_.sheets.end(), static_cast<std::size_t>(copies),
                          std::make_shared<const Sheet>(std::move(sheet)));
  printout_.handling.resize(printout_.sheets.size(), handling);
}

void Context::cut_behind(long long sheets_back) {
  printout_.handling.at(printout_.handling.size() - 1 - static_cast<std::size_t>(sheets_back)).cut = true;
}

Printout Context::take() {
  if (!choices_.limits_whole_job) quotas_ = {};
  uses_before_command_ = 0;
  return std::exchange(printout_, {});
}

}  // namespace dotproof
