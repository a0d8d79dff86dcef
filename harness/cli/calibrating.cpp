#include <fmt/core.h>

#include "harness/cli/commands.hpp"
#include "harness/cli/console.hpp"
#include "harness/cli/terminal.hpp"
#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "rig/capture/address.hpp"
#include "rig/capture/image_file.hpp"

namespace dotproof::cli {
namespace {

/// Collects the pictures, which must all have one size.
class Sitting {
 public:
  void add_blank(const cv::Mat1b& picture, const std::string& name) {
    note_size(picture, name);
    try {
      calibration_.light = rig::measure_light(picture);
    } catch (const InputError& error) {
      throw InputError(fmt::format("{}: {}", name, error.what()));
    }
  }

  void add_board(const cv::Mat1b& picture, const std::string& name) {
    note_size(picture, name);
    const std::optional<std::vector<cv::Point2f>> corners = rig::find_board(picture);
    if (!corners) throw InputError(fmt::format("{}: does not show the whole board", name));
    boards_.push_back(*corners);
  }

  void finish(const std::filesystem::path& folder) {
    if (calibration_.size.empty()) throw InputError("no picture was taken, so there is no calibration");
    if (!boards_.empty()) {
      say(fmt::format("lens: fitted to {} pictures, within {:.2f} pixels", boards_.size(),
                      calibration_.lens.emplace(rig::fit_lens(boards_, calibration_.size)).error));
    }
    if (!calibration_.light.empty()) {
      const auto [darkest, brightest] = std::minmax_element(calibration_.light.begin(), calibration_.light.end());
      say(fmt::format("light: the darkest part has {}% of the brightest", 100 * *darkest / *brightest));
    }
    calibration_.save(folder);
    say(fmt::format("Add calibration={} to the options of the station's capture.", rig::Uri::escaped(folder.string())));
  }

 private:
  void note_size(const cv::Mat1b& picture, const std::string& name) {
    if (!calibration_.size.empty() && calibration_.size != picture.size())
      throw InputError(fmt::format("{}: has another size than the pictures before it", name));
    calibration_.size = picture.size();
  }

  rig::Calibration calibration_;
  std::vector<std::vector<cv::Point2f>> boards_;
};

void take_pictures(const rig::CaptureAddress& address, const std::filesystem::path& board, Sitting& sitting) {
  const std::unique_ptr<rig::CaptureDevice> camera = address.open();
  const auto take = [&](const std::string& text, void (Sitting::*add)(const cv::Mat1b&, const std::string&)) {
    while (prompt(text) == "") {
      const std::optional<rig::Capture> capture = camera->next();
      try {
        if (!capture || capture->stale) throw InputError("the picture has not changed");
        (sitting.*add)(capture->image, "the picture");
        return true;
      } catch (const InputError& error) {
        complain(error.what());
      }
    }
    return false;
  };
  take("Fill the picture with blank paper. [Enter: done, s: skip]", &Sitting::add_blank);
  complain(fmt::format("Print {} to fill about a third of the picture, and keep it flat.", board.string()));
  while (take("Lay the board in the middle, then in each corner. [Enter: done, s: no more]", &Sitting::add_board)) {
  }
}

}  // namespace

int calibrate(const CalibrateOptions& options) {
  std::error_code ignored;
  if (std::filesystem::exists(options.out / "calibration.yaml", ignored))
    throw InputError(fmt::format("{}: already holds a calibration; choose another --out", options.out.string()));
  Sitting sitting;
  if (!options.blank.empty()) sitting.add_blank(rig::read_image(options.blank), options.blank.string());
  for (const std::filesystem::path& file : options.boards) sitting.add_board(rig::read_image(file), file.string());
  const std::filesystem::path board = options.out / "board.png";
  if (!options.capture.empty()) {
    const rig::CaptureAddress address = rig::CaptureAddress::parse(options.capture);
    if (address.calibration) throw InputError("--capture: leave out the calibration that it has now");
    if (!is_at_terminal()) throw InputError("--capture needs a terminal; without one, give --blank and --board");
    write_file(board, rig::encode_png(cv::Mat(rig::draw_board())));
    take_pictures(address, board, sitting);
  } else if (options.blank.empty() && options.boards.empty()) {
    write_file(board, rig::encode_png(cv::Mat(rig::draw_board())));
    say(fmt::format("Print {}, and run this again with --capture, or with --blank and --board.", board.string()));
    return all_well;
  }
  sitting.finish(options.out);
  return all_well;
}

}  // namespace dotproof::cli
