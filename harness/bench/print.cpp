#include "harness/bench/print.hpp"

#include "harness/run/script.hpp"
#include "reference/interpreter/interpreter.hpp"
#include "reference/text/typeface.hpp"

namespace dotproof::bench {
namespace {

constexpr int long_receipt = 900;  // Dots.

/// Neither the reference nor the reader of text has any of these.
std::shared_ptr<const Typeface> random_typeface(bool for_scoring, Dice& dice) {
  static const std::vector<FaceFile> tuning{{"Go-Mono.ttf", "fonts-go"},
                                            {"Anonymous Pro.ttf", "fonts-anonymous-pro"},
                                            {"mononoki-Regular.ttf", "fonts-mononoki"},
                                            {"spleen-8x16.otf", "fonts-spleen"},
                                            {"FreeMonoBold.ttf", "fonts-freefont-ttf"},
                                            {"agave-r-autohinted.ttf", "fonts-agave"},
                                            {"FantasqueSansMono-Regular.ttf", "fonts-fantasque-sans"},
                                            {"Monoid-Regular.ttf", "fonts-monoid"},
                                            {"Hack-Regular.ttf", "fonts-hack"},
                                            {"3270-Regular.ttf", "fonts-3270"},
                                            {"VL-Gothic-Regular.ttf", "fonts-vlgothic"},
                                            {"ipag.ttf", "fonts-ipafont-gothic"},
                                            {"neep-iso8859-1-12x24.pcf.gz", "xfonts-jmk"},
                                            {"Courier Prime Sans.otf", "fonts-courier-prime"}};
  static const std::vector<FaceFile> scoring{{"FiraCode-Regular.ttf", "fonts-firacode"},
                                             {"B612Mono-Regular.otf", "fonts-b612"},
                                             {"LeagueMono-Regular.otf", "fonts-league-mono"},
                                             {"Hermit-medium.otf", "fonts-hermit"},
                                             {"DotGothic16-Regular.ttf", "fonts-dotgothic16"}};
  const std::vector<FaceFile>& faces = for_scoring ? scoring : tuning;
  const FaceFile& face = faces.at(dice.roll(0, static_cast<int>(faces.size()) - 1));
  return std::make_shared<const Typeface>(
      std::vector{face}, Typeface::Proportions{dice.between(0.88, 1), dice.between(0.85, 1.02), dice.between(0, 0.06)});
}

unsigned any_seed(Dice& dice) {
  return static_cast<unsigned>(dice.roll(0, 1 << 30));
}

rig::Optics scanner(double pixels_per_dot, Dice& dice) {
  rig::Optics optics = rig::Optics::scanner(pixels_per_dot, any_seed(dice));
  optics.rotation_degrees += dice.one_in(4) ? dice.between(0, 360) : 90 * dice.roll(0, 3);
  optics.blur_pixels = pixels_per_dot < 2 ? dice.between(0.35, 0.5) : dice.between(0.5, 0.9);
  optics.dust_per_million_dots = dice.between(5, 40);
  if (dice.one_in(2)) {
    optics.sharpening = dice.between(0, 0.8);
    optics.exposure = dice.between(1, 1.12);
    optics.jpeg_quality = dice.roll(75, 95);
  }
  if (pixels_per_dot > 2 && dice.one_in(6)) optics.halftone = dice.between(10, 35);
  return optics;
}

/// Labels lie within about a dot of a plane. Long receipts rise in waves that leave a plane 14 dots off and more.
rig::Optics camera(int receipt_length, Dice& dice) {
  rig::Optics optics = rig::Optics::camera(3, any_seed(dice));
  optics.curl = dice.between(0, 8 + 72.0 * std::min(receipt_length, 2 * long_receipt) / (2 * long_receipt));
  if (dice.one_in(4)) optics.mat_grid = dice.between(40, 100);
  if (dice.one_in(3)) optics.clutter = dice.roll(1, 4);
  if (receipt_length == 0 && dice.one_in(4)) optics.show_through = dice.between(0.03, 0.1);
  return optics;
}

}  // namespace

Printer Printer::random(bool for_scoring, Dice& dice) {
  static const std::array models{load_model("bixolon-xt5-40"), load_model("bixolon-xt5-40"),
                                 load_model("epson-tm-t88v"), load_model("epson-tm-t20iii")};
  const Model& model = models.at(dice.roll(0, models.size() - 1));
  Model firmware = model;
  firmware.settled["block-end"] = dice.one_in(3) ? "inclusive" : "exclusive";
  return {model,
          firmware,
          {random_typeface(for_scoring, dice), Encoding::alternative},
          {dice.between(0.4, 0.52), dice.between(0.4, 0.52), dice.between(0.02, 0.05), dice.between(0.06, 0.09)}};
}

rig::Optics Printer::optics_for(Size sheet, const CaptureClass& kind, Dice& dice) const {
  rig::Optics optics = kind.dpi > 0 ? scanner(kind.dpi / model.dpi, dice)
                                    : camera(model.language == Language::slcs ? 0 : sheet.height, dice);
  optics.feed_jitter = dice.between(0.03, 0.15);
  optics.wander = dice.between(0, 0.6);
  return optics;
}

cv::Mat1b Printer::capture(const Bitmap& dots, const rig::Optics& optics, Dice& dice) const {
  const unsigned seed = any_seed(dice);
  return rig::capture_paper(rig::burn_paper(dots, burn, seed), optics, seed);
}

Print Print::random(const Printer& printer, Dice& dice) {
  const Model& model = printer.model;
  Job job = model.language == Language::slcs ? random_label(dice) : random_receipt(dice);
  suite::Case each;
  each.language = model.language;
  each.steps = {{job.bytes}};
  each.framed = dice.one_in(2);
  const run::Script script = run::write_script(each, model, {any_seed(dice) % 1000, 0, 0});
  if (script.sheets.empty() || script.sheets[0].expectation.sheet.elements.empty()) return random(printer, dice);
  job.bytes = script.bytes();
  Sheet printed = *render(job.bytes, printer.firmware, printer.choices).sheets.at(0);
  return {std::move(job), script.sheets[0].expectation, std::move(printed)};
}

}  // namespace dotproof::bench
