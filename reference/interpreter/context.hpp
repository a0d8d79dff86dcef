#pragma once

#include <map>
#include <memory>
#include <optional>
#include <set>
#include <stdexcept>
#include <string>
#include <vector>

#include "reference/interpreter/action.hpp"
#include "reference/interpreter/mutation.hpp"
#include "reference/interpreter/quotas.hpp"
#include "reference/model/model.hpp"
#include "reference/printout/printout.hpp"

namespace dotproof {

/// What a printer's clock shows. It stands still, so that a job always prints the same.
struct ClockTime {
  int year = 0;  ///< Within the century.
  int month = 1;
  int day = 1;
  int hour = 0;
  int minute = 0;
  int second = 0;
};

/// The choices that the manuals leave to a printer's maker.
struct Choices {
  std::shared_ptr<const Typeface> typeface;  ///< The reference's own when empty.
  Encoding encoding = Encoding::usual;
  /// Text is enlarged no further than the model's manual allows, though real programs ask for more.
  bool limits_multipliers = false;
  ClockTime clock{};  ///< Until a job sets it.
  std::optional<Mutation> mutation{};
  /// The limits of a job hold until it is finished. Otherwise they begin anew whenever a printout is taken, as they
  /// must for a printer that a whole run talks to over one connection.
  bool limits_whole_job = false;
};

/// Thrown by a command that cannot be carried out. It becomes a diagnostic, and the job goes on.
class Rejection : public std::runtime_error {
 public:
  /// `cause` continues a sentence that begins with the command's name.
  Rejection(std::string code, const std::string& cause) : std::runtime_error(cause), code_(std::move(code)) {}

  /// The printer would act on the command, but the reference cannot say how.
  static Rejection unsupported(const std::string& what = "");
  static Rejection not_on(const Model& model) {
    return {"not-on-model", "is not a command of " + model.name + "; skipped"};
  }
  static Rejection over_limit(const std::string& cause) { return {"limit", cause}; }

  [[nodiscard]] const std::string& code() const { return code_; }
  [[nodiscard]] bool leaves_doubt() const {
    return code_ == "unsupported-command" || code_ == "limit" || code_ == "not-stored";
  }
  /// Epson's reference says that its printers ignore such a command.
  [[nodiscard]] bool is_ignored_by_epson() const { return code_ == "out-of-range" || code_ == "deleted"; }
  /// The command is known, and the fault lies in a value.
  [[nodiscard]] bool is_of_a_value() const {
    return code_ == "out-of-range" || code_ == "bad-parameter" || code_ == "bad-barcode-data" || code_ == "deleted";
  }

 private:
  std::string code_;
};

/// What the commands of every language work with: the model, the command at hand, and the printout so far.
class Context {
 public:
  Context(Model model, Choices choices);

  [[nodiscard]] const Model& model() const { return model_; }
  [[nodiscard]] const Typeface& typeface() const { return *choices_.typeface; }
  [[nodiscard]] Encoding encoding() const { return choices_.encoding; }
  [[nodiscard]] bool limits_multipliers() const { return choices_.limits_multipliers; }
  ClockTime& clock() { return choices_.clock; }
  /// What is wrong with the printer, as its sensors tell.
  std::set<Action>& troubles() { return troubles_; }
  /// `bits` if the printer has the trouble, and otherwise 0.
  [[nodiscard]] int bits_if(Action trouble, int bits) const { return troubles_.contains(trouble) ? bits : 0; }
  [[nodiscard]] const Source& source() const { return source_; }
  void begin(Source source);

  /// `cause` continues a sentence that begins with the command's name.
  void warn(std::string code, const std::string& cause);
  /// Reports that the current command was skipped.
  void reject(const Rejection& rejection);
  void report(Diagnostic diagnostic);
  /// Notes that the current command may have changed the next sheet in ways that the reference does not know.
  void doubt();
  /// Notes that the current command is carried out with a value beyond its range.
  void go_beyond_manual();
  void event(std::string kind, std::map<std::string, std::string> details);
  void reply(const std::string& bytes);
  /// A sound printer may answer otherwise, but its answer holds each of `parts`, in order.
  void open_reply(const std::string& bytes, const std::string& open_point, const std::vector<std::string>& parts = {});
  /// A sound printer may answer with other values in the bits that are set in `open_bits`.
  void reply_with_open_bits(const std::string& bytes, const std::string& open_bits, const std::string& open_point);
  /// To be called before a value is checked: a real printer may keep one that the reference refuses.
  void lasts(Lasting what) { printout_.lasting.insert(what); }

  void note_uses() { notes_uses_ = true; }
  [[nodiscard]] bool notes_uses() const { return notes_uses_; }
  /// Counts a value towards coverage, unless the current command is then rejected.
  void use(std::string_view parameter, std::string_view value, std::vector<std::string> wanted = {});

  /// Whether a mutation has this parameter of the current command misread.
  [[nodiscard]] bool misreads(std::string_view parameter) const;
  [[nodiscard]] bool ignores_command() const { return misreads(""); }
  /// What the printer takes a valid value for: itself, unless a mutation has it misread.
  template <typename Value, typename... Valid>
  [[nodiscard]] Value as_read(std::string_view parameter, Value value, const Valid&... valid) const {
    return misreads(parameter) ? static_cast<Value>(choices_.mutation->other_than(value, valid...)) : value;
  }

  /// Counts an element, or so many dots, against the memory that one sheet may take. Throws Rejection beyond it.
  void reserve(const Element& element);
  void reserve(Size size);
  /// What was reserved has been printed or thrown away.
  void release() { sheet_bytes_ = 0; }
  /// Counts the work on so many dots that are not kept. Throws Rejection if the job has stopped.
  void work_on(Size size);
  /// Counts a command that is carried out once more. False if the job has stopped.
  bool may_repeat(std::string_view command);
  /// Stops the job if that takes it beyond the limit. False if the job has stopped.
  bool spend(Quota quota, long long amount = 1);
  /// Reports that the current command goes beyond a limit. Nothing more is carried out until end_job().
  void stop(const std::string& cause);
  [[nodiscard]] bool has_stopped() const { return has_stopped_; }
  void end_job();

  /// Both throw Rejection if the job would print more than one may. `different` of the sheets are of `size`.
  void require_room_for(long long sheets, long long different = 0, Size size = {}) const;
  void emit(Sheet sheet, long long copies = 1, Handling handling = {});
  /// Cuts the paper after a sheet that has been emitted: 0 is the last, 1 the one before it.
  void cut_behind(long long sheets_back);

  Printout take();

 private:
  void reserve_bytes(long long bytes);

  Model model_;
  Choices choices_;
  Source source_;
  std::set<Action> troubles_;
  Printout printout_;
  std::vector<Source> doubts_;
  std::set<std::pair<std::size_t, std::string>> reported_;
  bool notes_uses_ = false;
  std::size_t uses_before_command_ = 0;
  long long sheet_bytes_ = 0;
  Quotas quotas_;
  bool has_stopped_ = false;
};

}  // namespace dotproof
