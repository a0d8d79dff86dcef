#include "reference/tests/fuzz/targets.hpp"

#include <algorithm>
#include <stdexcept>

#include "harness/suite/notation.hpp"
#include "reference/input/bytes.hpp"
#include "reference/input/error.hpp"
#include "reference/input/strings.hpp"
#include "reference/interpreter/image_files.hpp"
#include "reference/interpreter/job_file.hpp"
#include "reference/slcs/run_lengths.hpp"

namespace dotproof::fuzz {
namespace {

void require(bool is_kept, const char* promise) {
  if (!is_kept) throw std::logic_error(promise);
}

Printout render_in_pieces(std::string_view job, const Model& model, std::size_t piece) {
  Interpreter interpreter(model);
  for (std::size_t at = 0; at < job.size(); at += piece) interpreter.feed(job.substr(at, piece));
  interpreter.finish();
  return interpreter.take();
}

void run_job_file(std::string_view file, const Model& model) {
  try {
    for (const Diagnostic& diagnostic : render_file(file, "job", model).diagnostics)
      require(!diagnostic.message.empty(), "a diagnostic says what is wrong");
  } catch (const InputError& error) {
    require(std::string_view(error.what()).find("UTF-") != std::string_view::npos, "only an encoding is refused");
  }
}

void run_job(Dialect dialect, std::string_view input) {
  if (input.empty()) return;
  const std::vector<Model>& models = models_of(dialect);
  const Model& model = models[static_cast<unsigned char>(input.front()) % models.size()];
  const std::string_view job = input.substr(1);
  const std::uint64_t lot = hashed(job) >> 32U;
  if (dialect == Dialect::slcs && lot % 4 == 1) return run_job_file(job, model);
  const Printout whole = render(job, model);
  require(whole.handling.size() == whole.sheets.size(), "each sheet has its handling");
  for (const Diagnostic& diagnostic : whole.diagnostics)
    require(diagnostic.offset <= job.size(), "a diagnostic points into the job");
  // Rendering every job twice would halve the number that are tried.
  if (lot % 4 != 0) return;
  const Printout pieced = render_in_pieces(job, model, 1 + lot / 4 % 7);
  const auto dots = [](const std::shared_ptr<const Sheet>& sheet) -> const Bitmap& { return sheet->bitmap; };
  require(std::ranges::equal(whole.sheets, pieced.sheets, {}, dots, dots) && whole.events == pieced.events &&
              whole.diagnostics == pieced.diagnostics,
          "any split of the bytes gives the same printout");
}

void run_image(Bitmap (*decode)(std::string_view), std::string_view file) {
  try {
    const Bitmap image = decode(file);
    require(image.width() > 0 && image.height() > 0, "an image has dots");
  } catch (const Rejection& rejection) {
    require(rejection.code() == "bad-image", "a file is refused as a bad image");
  }
}

/// The first two bytes are the number of bytes wanted.
void run_runs(std::string_view input) {
  if (input.size() < 2) return;
  const auto wanted = static_cast<std::size_t>(word_at(input, 0));
  const std::string_view packed = input.substr(2);
  std::string bytes;
  const slcs::Unpacked done = slcs::unpack_runs(packed, wanted, &bytes);
  const slcs::Unpacked counted = slcs::unpack_runs(packed, wanted, nullptr);
  require(done.produced == bytes.size() && done.consumed <= packed.size(), "the counts are those of the bytes");
  require(counted.produced == done.produced && counted.consumed == done.consumed, "framing and drawing agree");
  require(done.produced >= wanted || done.consumed + 1 >= packed.size(), "it stops early only for lack of bytes");
  require(done.produced < wanted + 255, "it stops with the run that fills the image");
}

/// The first byte picks the encoding.
void run_notation(std::string_view input) {
  if (input.empty()) return;
  static const std::vector<std::string> encodings{"", "cp437", "cp1252", "shift_jis", "gb18030", "utf-8"};
  const std::string_view text = input.substr(1);
  require(suite::slcs_bytes(text).ends_with("\r\n"), "SLCS lines end in CR LF");
  try {
    suite::escpos_bytes(text, encodings[static_cast<unsigned char>(input.front()) % encodings.size()]);
  } catch (const InputError& error) {
    require(std::string_view(error.what()).find("line ") != std::string_view::npos, "an error names its line");
  }
}

}  // namespace

const std::map<Dialect, std::string>& job_targets() {
  static const std::map<Dialect, std::string> names{
      {Dialect::slcs, "slcs"}, {Dialect::epson, "epson"}, {Dialect::yj, "yj"}, {Dialect::citizen, "citizen"}};
  return names;
}

const std::vector<Model>& models_of(Dialect dialect) {
  static const auto by_dialect = [] {
    std::map<Dialect, std::vector<Model>> all;
    for (const std::string& name : built_in_models()) {
      const Model model = load_model(name);
      all[model.dialect].push_back(model);
    }
    return all;
  }();
  return by_dialect.at(dialect);
}

const std::map<std::string, Target>& targets() {
  static const auto by_name = [] {
    std::map<std::string, Target> all{{"pcx", [](std::string_view file) { run_image(decode_pcx, file); }},
                                      {"bmp", [](std::string_view file) { run_image(decode_bmp, file); }},
                                      {"rle", run_runs},
                                      {"notation", run_notation}};
    for (const auto& job : job_targets())
      all[job.second] = [dialect = job.first](std::string_view input) { run_job(dialect, input); };
    return all;
  }();
  return by_name;
}

}  // namespace dotproof::fuzz
