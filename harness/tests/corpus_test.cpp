#include "harness/inspect/symbols/decode.hpp"
#include "harness/learn/pack.hpp"
#include "harness/tests/support.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "rig/capture/image_file.hpp"

using namespace dotproof;

// Real scans and photographs. The verdicts are those of the corpus's README.
namespace {

std::string job_of(const std::string& folder) {
  return read_file(shared("corpus/captures/" + folder + "/job.bin"));
}

cv::Mat1b scan_of(const std::string& folder) {
  return rig::read_image(shared("corpus/captures/" + folder + "/capture.jpg"));
}

std::string_view verdict(const std::string& job, const cv::Mat1b& capture) {
  return name_of(inspect::inspect_capture(expectation_of(job, "epson-tm-t88v"), capture).record.verdict);
}

std::string_view verdict_with(const std::string& folder, std::string_view from, std::string_view to) {
  return verdict(changed(job_of(folder), from, to), scan_of(folder));
}

Bitmap bitmap_of(const std::string& folder) {
  return rig::bitmap_of(rig::read_image(shared("corpus/captures/" + folder + "/expected.png")));
}

inspect::Inspection photo(const std::string& folder, const Bitmap& expected) {
  return inspect::inspect_capture(inspect::Expectation::of_bitmap(expected),
                                  rig::read_image(shared("corpus/captures/" + folder + "/capture.png")));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(corpus_test)

BOOST_AUTO_TEST_CASE(the_epson_scans_pass_as_they_are_and_turned_and_enlarged) {
  for (const std::string folder : {"t88v-base-chars", "t88v-lorem", "t88v-rot90"}) {
    const cv::Mat1b scan = scan_of(folder);
    BOOST_TEST(verdict(job_of(folder), scan) == "pass");
    BOOST_TEST(verdict(job_of(folder),
                       inspect::turned(inspect::resized(scan, scan.size() * 2), Rotation::three_quarters)) == "pass");
  }
}

BOOST_AUTO_TEST_CASE(they_fail_against_another_word) {
  BOOST_TEST(verdict_with("t88v-lorem", "tempor", "timber") == "fail");
  BOOST_TEST(verdict_with("t88v-lorem", "nulla", "nulle") == "fail");
  BOOST_TEST(verdict_with("t88v-lorem", "laborum.", "") == "fail");
  BOOST_TEST(verdict_with("t88v-base-chars", "KLM", "KAM") == "fail");
  BOOST_TEST(verdict_with("t88v-rot90", "rld", "rlx") == "fail");
}

BOOST_AUTO_TEST_CASE(they_fail_against_another_line_spacing) {
  BOOST_TEST(verdict_with("t88v-lorem", "\0333x", "\0333n") == "fail");
  BOOST_TEST(verdict_with("t88v-base-chars", "\033@", "\033@\0333\100") == "fail");
  BOOST_TEST(verdict_with("t88v-base-chars", "\033@", "\033@\0333\170") == "fail");
  BOOST_TEST(verdict_with("t88v-base-chars", "\033@", "\033@\0333\377") == "fail");
}

BOOST_AUTO_TEST_CASE(they_fail_against_a_moved_part) {
  BOOST_TEST(verdict_with("t88v-base-chars", "@ABC", " @ABC") == "fail");
  BOOST_TEST(verdict_with("t88v-base-chars", "\n\n\033M", "\n\n\033J\020\033M") == "fail");
  BOOST_TEST(verdict_with("t88v-rot90", "o ", "o  ") == "fail");
}

BOOST_AUTO_TEST_CASE(they_fail_against_another_style) {
  BOOST_TEST(verdict_with("t88v-lorem", "\033-\001ipsum", "ipsum") == "fail");
  BOOST_TEST(verdict_with("t88v-lorem", "\033E\001labore", "labore") == "fail");
  BOOST_TEST(verdict_with("t88v-lorem", "commodo", "\033E\001commodo\033E\060") == "fail");
  BOOST_TEST(verdict_with("t88v-rot90", "\033V\001w", "w") == "fail");
}

BOOST_AUTO_TEST_CASE(a_pack_learned_from_one_scan_passes_the_others_and_fails_another_letter) {
  const TemporaryFolder folder;
  learn::Pack pack(load_model("epson-tm-t88v"));
  pack.study_captures(shared("corpus/captures/t88v-base-chars/job.bin"),
                      {shared("corpus/captures/t88v-base-chars/capture.jpg")});
  BOOST_TEST(pack.write(folder / "pack").learned.at(0) == "font A: 94 plain and 0 bold glyphs, rough");
  const auto with_pack = [&](const std::string& job, const std::string& scan) {
    return outcome(inspect::inspect_capture(expectation_of(job, folder / "pack/pack.yaml"), scan_of(scan)));
  };
  BOOST_TEST(with_pack(job_of("t88v-lorem"), "t88v-lorem") == "pass");
  BOOST_TEST(with_pack(job_of("t88v-rot90"), "t88v-rot90") == "pass");
  BOOST_TEST(with_pack(changed(job_of("t88v-lorem"), "tempor", "tempar"), "t88v-lorem") == "fail wrong-text");
}

BOOST_AUTO_TEST_CASE(the_sound_tape_passes_and_fails_against_a_changed_bitmap) {
  const Bitmap expected = bitmap_of("dymo-12mm");
  BOOST_TEST(outcome(photo("dymo-12mm", expected)) == "pass");
  const auto verdict_after = [&](Box box, Paint paint, Point move_by) {
    Bitmap other = expected;
    other.fill(box, paint);
    if (move_by != Point{}) other.draw(expected.cropped(box), box.corner() + move_by);
    return name_of(photo("dymo-12mm", other).record.verdict);
  };
  BOOST_TEST(verdict_after({10, 14, 3, 3}, Paint::add, {}) == "fail");
  BOOST_TEST(verdict_after({0, 2, 20, 1}, Paint::erase, {}) == "fail");
  BOOST_TEST(verdict_after({49, 10, 12, 20}, Paint::erase, {}) == "fail");
  BOOST_TEST(verdict_after({2, 25, 28, 15}, Paint::erase, {2, 0}) == "fail");
}

BOOST_AUTO_TEST_CASE(the_dirty_head_fails_in_the_bottom_rows) {
  const inspect::Inspection inspection = photo("dymo-dirty-head", bitmap_of("dymo-dirty-head"));
  BOOST_TEST(name_of(inspection.record.verdict) == "fail");
  for (const reports::Finding& finding : inspection.findings) BOOST_TEST(box_of(finding).y >= 56);
}

BOOST_AUTO_TEST_CASE(the_shadowed_label_has_no_finding_away_from_its_edge) {
  const Bitmap expected = bitmap_of("niimbot-80x50");
  const inspect::Inspection inspection = photo("niimbot-80x50", expected);
  BOOST_TEST(inspection.record.reason == "");
  for (const reports::Finding& finding : inspection.findings)
    BOOST_TEST((box_of(finding) & expected.bounds().grown(-12)).empty());
}

BOOST_AUTO_TEST_CASE(the_coarse_receipt_is_inconclusive) {
  const cv::Mat1b capture = rig::read_image(shared("corpus/captures/escpos-php-receipt/capture.png"));
  const inspect::Inspection inspection =
      inspect::inspect_capture(expectation_of(job_of("escpos-php-receipt"), "epson-tm-t20iii"), capture);
  BOOST_TEST(outcome(inspection) == "inconclusive");
  CHECK_CONTAINS(inspection.record.reason, "too coarse: 0.47");
}

BOOST_AUTO_TEST_CASE(the_valid_barcodes_of_other_libraries_jobs_decode) {
  int decoded = 0;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(shared("corpus/escpos-jobs"))) {
    if (entry.path().extension() != ".bin") continue;
    for (const auto& sheet : render(read_file(entry.path()), load_model("epson-tm-t20iii")).sheets) {
      for (const Element& element : sheet->elements) {
        if (!element.symbol) continue;
        const Bitmap ink = element.ink.magnified({3, element.box.height < 8 ? 24 : 3});
        const auto reading = inspect::decode_symbol(cv::Mat1b(~rig::dots_of(ink.cropped(ink.bounds().grown(90)))));
        std::string data = reading.value_or(inspect::Decoded{}).data;
        std::erase_if(data, [&](char byte) { return element.symbol->size_is_open && (byte == '(' || byte == ')'); });
        // A reader takes an EAN-13 that starts with 0 for a UPC-A.
        BOOST_TEST((data == element.symbol->data || "0" + data == element.symbol->data),
                   entry.path() << " at " << element.source.offset);
        ++decoded;
      }
    }
  }
  BOOST_TEST_MESSAGE(decoded << " symbols");
  BOOST_TEST(decoded > 100);
}

BOOST_AUTO_TEST_SUITE_END()
