#pragma once

#include <map>
#include <memory>
#include <set>
#include <stdexcept>
#include <string>
#include <vector>

#include "reference/model/model.hpp"
#include "reference/printout/printout.hpp"

namespace dotproof {

/// The choices that the manuals leave to a printer's maker.
struct Choices {
  std::shared_ptr<const Typeface> typeface;  ///< The reference's own when empty.
  Encoding encoding = Encoding::usual;
};

/// Thrown by a command that cannot be carried out. It becomes a diagnostic, and the job goes on.
class Rejection : public std::runtime_error {
 public:
  /// `cause` continues a sentence that begins with the command's name.
  Rejection(std::string code, const std::string& cause) : std::runtime_error(cause), code_(std::move(code)) {}

  /// The printer would act on the command, but the reference cannot say how.
  static Rejection unsupported(const std::string& what = "");
  static Rejection over_limit(const std::string& cause) { return {"limit", cause}; }

  [[nodiscard]] const std::string& code() const { return code_; }
  [[nodiscard]] bool leaves_doubt() const { return code_ == "unsupported-command" || code_ == "limit"; }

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
  [[nodiscard]] const Source& source() const { return source_; }
  void begin(Source source) { source_ = std::move(source); }

  /// `cause` continues a sentence that begins with the command's name.
  void warn(std::string code, const std::string& cause);
  /// Reports that the current command was skipped.
  void reject(const Rejection& rejection);
  void report(Diagnostic diagnostic);
  /// Notes that the current command may have changed the next sheet in ways that the reference does not know.
  void doubt();
  void event(std::string kind, std::map<std::string, std::string> details);
  /// With an `open_point`, a sound printer may answer otherwise.
  void reply(const std::string& bytes, const std::string& open_point = "");
  /// Counts an element's ink against the memory that one sheet may take. Throws Rejection beyond it.
  void reserve(Size size);
  /// Both throw Rejection if the job has printed all that one may.
  void require_room_for(long long sheets) const;
  void emit(Sheet sheet, long long copies = 1);

  Printout take();

 private:
  Model model_;
  Choices choices_;
  Source source_;
  Printout printout_;
  std::vector<Source> doubts_;
  std::set<std::pair<std::size_t, std::string>> reported_;
  long long sheet_bytes_ = 0;
  long long printout_bytes_ = 0;
};

}  // namespace dotproof
