#include "harness/run/station/bench.hpp"

#include <fmt/core.h>

#include "harness/run/station/identity.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::run {
namespace {

using rig::Millis;

constexpr Millis virtual_patience{1500};
constexpr Millis virtual_quiet{10};
// A USB serial adapter holds bytes back for 16 ms, and a print server for several times that.
constexpr Millis real_quiet{60};
constexpr int patiences_to_start = 6;

std::unique_ptr<rig::VirtualPrinter> virtual_printer_for(const Station& station) {
  if (station.address) return nullptr;
  return std::make_unique<rig::VirtualPrinter>(station.virtual_model.value_or(station.model), station.faults,
                                               station.mutation, station.virtual_speed);
}

}  // namespace

std::vector<std::shared_ptr<Operator>> operators_at(const Station& station, const Surroundings& surroundings) {
  std::vector<std::shared_ptr<Operator>> operators;
  if (station.power_cycle) operators.push_back(operator_by_command(*station.power_cycle));
  if (station.operator_command) operators.push_back(operator_by_command(*station.operator_command));
  if (station.asks_person && surroundings.person) operators.push_back(surroundings.person);
  return operators;
}

Bench::Bench(const Station& station, const Surroundings& surroundings)
    : station_(station),
      surroundings_(surroundings),
      virtual_printer_(virtual_printer_for(station)),
      operators_(operators_at(station, surroundings)),
      printer_(station.model, line(), log_) {
  if (virtual_printer_) operators_.insert(operators_.begin(), virtual_operator(*virtual_printer_));
  if (station.captures) scanner_ = virtual_printer_.get();
  if (station.capture) scanner_ = capture_devices_.emplace_back(station.capture->open()).get();
  if (scanner_ != nullptr && surroundings.tap_capture)
    scanner_ = capture_devices_.emplace_back(surroundings.tap_capture(station, *scanner_)).get();
}

Conversation::Line Bench::line() {
  const rig::LinkAddress address =
      station_.address ? *station_.address : rig::LinkAddress::of(virtual_printer_->address());
  Conversation::Line line;
  line.replies = address.replies;
  if (const rig::SerialAddress* serial = address.serial()) line.port = serial->settings;
  line.patience = virtual_printer_ ? std::min(virtual_patience, surroundings_.patience)
                                   : station_.patience.value_or(surroundings_.patience);
  line.quiet = virtual_printer_ ? virtual_quiet : real_quiet;
  line.open = [this, address, patience = line.patience] {
    const auto open = [&] { return address.open(patience); };
    return surroundings_.tap_link ? surroundings_.tap_link(open) : open();
  };
  if (virtual_printer_)
    line.settle = [this, patience = line.patience](std::size_t sent) { virtual_printer_->await(sent, patience); };
  return line;
}

void Bench::begin(reports::CaseRecord& record, const std::filesystem::path& log_file) {
  record_ = &record;
  log_.continue_in(log_file);
  // A verdict must not depend on the order of the cases, on a shard, or on where a run was resumed. But a case that is
  // printed again at once gets a scan of its own.
  const bool is_again = std::exchange(last_case_, record.id) == record.id && record.number != 0;
  if (virtual_printer_ && !is_again) virtual_printer_->seed_scanner(hashed(record.id));
}

void Bench::end() {
  record_ = nullptr;
  log_.close();
}

void Bench::check_health(const std::filesystem::path& log_file) {
  log_.continue_in(log_file);
  was_asked_identity_ = false;
  // A person who has declined is not asked again and again, but a hook is always willing.
  if (station_.power_cycle) health_ = Health::unknown;
  get_ready();
}

void Bench::flash(const std::filesystem::path& log_file) {
  log_.continue_in(log_file);
  log_.note("the flash hook runs");
  Request request{"flash", "Flash the printer", 1, station_.name};
  if (operator_by_command(station_.flash.value())->ask(request) != Answer::yes)
    throw rig::RigError("the hook says that it cannot");
  if (!virtual_printer_) printer_.await_start(patiences_to_start * printer_.patience());
}

reports::Identity ask_identity(const Station& station, const Surroundings& surroundings) {
  Station printer_only = station;
  printer_only.capture.reset();
  printer_only.operator_command.reset();
  printer_only.power_cycle.reset();
  printer_only.asks_person = false;
  Bench bench(printer_only, surroundings);
  bench.get_ready();
  return bench.identity();
}

bool Bench::call_for_help(Action action, const std::string& cause) {
  Request request = Request::to_do(action);
  request.prompt = fmt::format("The run cannot go on: {}. {}", cause, request.prompt);
  return ask(request) == Answer::yes;
}

void Bench::ready_printer() {
  // A printer that nobody could mend is still tried for each case, but no longer waited for.
  const Health before = std::exchange(health_, Health::given_up);
  Millis grace = before == Health::sound ? printer_.patience() : Millis{};
  bool may_clear = before != Health::given_up;
  bool may_cycle = before == Health::sound || (before == Health::unknown && station_.power_cycle);
  for (;; grace = patiences_to_start * printer_.patience()) {
    try {
      printer_.get_ready(grace);
      health_ = Health::sound;
      return;
    } catch (const Trouble& trouble) {
      if (!std::exchange(may_clear, false) || !call_for_help(Action::all_clear, trouble.what())) throw;
    } catch (const rig::RigError& error) {
      if (!std::exchange(may_cycle, false) || !call_for_help(Action::power_cycle, error.what())) throw;
    }
  }
}

void Bench::get_ready() {
  ready_printer();
  if (!std::exchange(was_asked_identity_, true)) {
    try {
      identify(printer_, station_.model, identity_);
    } catch (const rig::RigError& error) {
      log_.note(fmt::format("the printer has not told what it is: {}", error.what()));
    }
    ready_printer();  // The end of a slow answer must not be taken for the first case's.
  }
  if (virtual_printer_) virtual_printer_->get_ready();
  if (scanner_ != nullptr) scanner_->get_ready();
}

bool Bench::has_operator_for(const std::string& step) const {
  return std::ranges::any_of(operators_, [&step](const auto& each) { return each->offers(step); });
}

Answer Bench::ask(Request request) {
  request.station = station_.name;
  request.case_id = record_ == nullptr ? "" : record_->id;
  for (const std::shared_ptr<Operator>& each : operators_) {
    if (!each->offers(request.step)) continue;
    const Answer answer = each->ask(request);
    if (answer == Answer::cannot) continue;
    const char* const word = answer == Answer::no ? "no" : request.is_question() ? "yes" : "done";
    const std::string done = fmt::format("{}: {}", request.step, word);
    log_.note("operator: " + done);
    if (record_ != nullptr) record_->operator_steps.push_back(done);
    return answer;
  }
  return Answer::cannot;
}

bool Bench::act(Action action) {
  if (ask(Request::to_do(action)) != Answer::yes) return false;
  if (action == Action::power_cycle && !virtual_printer_)
    printer_.await_start(patiences_to_start * printer_.patience());
  return true;
}

void Bench::notify(const std::string& what) const {
  if (surroundings_.notify) surroundings_.notify(fmt::format("{}: {}", station_.name, what));
}

}  // namespace dotproof::run
