#include <tiffio.h>

#include <random>

#include "harness/run/paper/tag_search.hpp"
#include "harness/tests/doubles/loopback_printer.hpp"
#include "harness/tests/shell.hpp"
#include "harness/tests/support.hpp"

using namespace dotproof;

namespace {

constexpr int lid = 240;

std::string piled_label(const std::string& id, const std::string& commands, const std::string& print = "P1") {
  return "  - {id: " + id + ", job: [SW320, 'SL150,16', " + commands + ", '" + print + "']}\n";
}

std::string text_label(int number) {
  return piled_label("text-" + std::to_string(number), "\"T44,40,2,1,1,0,0,N,N,'Label " + std::to_string(number) +
                                                           "'\", 'BD44,80," + std::to_string(100 + 10 * number) +
                                                           ",96,O'");
}

struct PileLab : Shell {
  /// Runs s.yaml with no capture device, and returns the sheets as they came out.
  std::vector<Bitmap> print(const std::string& out, const std::string& model, const std::vector<std::string>& faults) {
    const LoopbackPrinter printer(model, faults);
    write_rig(model, printer.address().uri());
    BOOST_TEST_REQUIRE(run({"run", "s.yaml", "--rig", "rig.yaml", "--out", out}) == 3);
    std::vector<rig::Fault> own;
    own.reserve(faults.size());
    for (const std::string& name : faults) own.push_back(rig::find_fault(name, load_model(model)));
    std::vector<Bitmap> sheets;
    for (const auto& sheet : rig::Firmware(load_model(model), own).feed(printer.received()).sheets)
      sheets.push_back(sheet->bitmap);
    return sheets;
  }

  cv::Mat1b scan(const Bitmap& sheet, double degrees = 0) {
    rig::Optics optics = flatbed(2.96, ++seed);
    optics.rotation_degrees += degrees;
    return scan_of(sheet, optics, seed);
  }

  void write_page(const std::string& name, const std::vector<Bitmap>& sheets) {
    std::vector<cv::Mat1b> scans;
    scans.reserve(sheets.size());
    for (const Bitmap& sheet : sheets) scans.push_back(scan(sheet));
    write_file(path(name), rig::encode_png(cv::Mat(page_of(scans, 2, lid))));
  }

  void write_tiff(const std::string& name, const std::vector<cv::Mat1b>& pages) const {
    const std::unique_ptr<TIFF, decltype(&TIFFClose)> tiff(TIFFOpen(path(name).c_str(), "w"), &TIFFClose);
    for (cv::Mat1b page : pages) {
      TIFFSetField(tiff.get(), TIFFTAG_IMAGEWIDTH, page.cols);
      TIFFSetField(tiff.get(), TIFFTAG_IMAGELENGTH, page.rows);
      TIFFSetField(tiff.get(), TIFFTAG_BITSPERSAMPLE, 8);
      TIFFSetField(tiff.get(), TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISBLACK);
      for (int row = 0; row < page.rows; ++row) TIFFWriteScanline(tiff.get(), page[row], row);
      TIFFWriteDirectory(tiff.get());
    }
  }

  std::uint64_t seed = 0;
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(judge_test, PileLab)

BOOST_AUTO_TEST_CASE(shuffled_pages_of_six_labels_with_one_missing_and_one_of_another_run) {
  std::string suite;
  for (int number = 0; number < 12; ++number) suite += text_label(number);
  suite += piled_label("xor", "'BD50,30,250,90,O', 'BD100,45,200,75,E'");
  suite += piled_label("copies", "'BD50,30,250,90,B,6'", "P1,2");
  suite += piled_label("counter", "\"AC0,3,+1,'107'\", 'T60,40,4,1,1,0,0,N,N,C0'", "P3");
  write_suite(suite + "  - {id: status, job: ^cp}\n");
  std::vector<Bitmap> sheets = print("run", "bixolon-xt5-40", {"xor-as-or"});
  BOOST_TEST_REQUIRE(sheets.size() == 18U);
  BOOST_TEST(verdicts("run").ends_with("inconclusive inconclusive pass "));
  const Bitmap own = sheets[4];
  // The same case of another run: only its tag differs from the label that is missing.
  const unsigned number = json("run/results.json")["run_number"];
  sheets[4] = run::write_script(cases(text_label(4)).at(0), load_model("bixolon-xt5-40"), {number + 1, 4, 0})
                  .sheets.at(0)
                  .expectation.sheet.bitmap;
  std::filesystem::remove(path("s.yaml"));
  std::ranges::shuffle(sheets, std::mt19937(5));
  std::vector<cv::Mat1b> pages;
  for (std::size_t first = 0; first < sheets.size(); first += 6) {
    std::vector<cv::Mat1b> scans;
    for (std::size_t i = first; i < first + 6; ++i) scans.push_back(scan(sheets[i], 90.0 * static_cast<int>(i % 4)));
    pages.push_back(page_of(scans, 2, lid));
  }
  write_tiff("two.tif", {pages[2], pages[0]});
  write_file(path("one.jpg"), rig::encode_jpeg(pages[1], 90));

  BOOST_TEST(exits(run({"judge", "run", "two.tif", "one.jpg"}), 1));
  BOOST_TEST(
      verdicts("run") == "pass pass pass pass inconclusive pass pass pass pass pass pass pass fail pass pass pass ",
      text("stdout"));
  BOOST_TEST(json("run/results.json")["cases"][12]["findings"][0]["command"] == "BD");
  CHECK_CONTAINS(text("stdout"), "missing: bench: s/text-4, sheet 1 of 1\nfail: 1 fail, 1 inconclusive, 14 pass");
  CHECK_CONTAINS(text("stdout"), "a sheet of another run");

  write_page("later/last.png", {own});
  BOOST_TEST(exits(run({"judge", "run", "later", "one.jpg"}), 1));
  CHECK_CONTAINS(text("stdout"), "fail: 1 fail, 15 pass");
  CHECK_CONTAINS(text("run/junit.xml"), "errors=\"0\"");
}

BOOST_AUTO_TEST_CASE(labels_on_one_strip_without_a_gap_are_parted) {
  write_suite(text_label(1) + text_label(2) + text_label(3));
  const std::vector<Bitmap> sheets = print("run", "sato-pv4", {});
  Bitmap strip({320, 450});
  for (int i = 0; i < 3; ++i) strip.draw(sheets.at(i), {0, 150 * i});
  write_file(path("photo.png"), rig::encode_png(cv::Mat(scan_of(strip, rig::Optics::camera(3, 2), 2))));
  BOOST_TEST(exits(run({"judge", "run", "photo.png"}), 0));
}

BOOST_AUTO_TEST_CASE(a_copy_too_many_fails_only_where_one_page_shows_them_all) {
  write_suite(piled_label("a", "'BD50,30,250,90,B,6'", "P1,2") + piled_label("b", "'BD50,30,250,90,B,6'", "P1,2"));
  const std::vector<Bitmap> sheets = print("run", "sato-pv4", {});
  write_page("1.png", {sheets[0], sheets[0], sheets[0], sheets[2]});
  std::filesystem::copy(path("1.png"), path("same.png"));
  BOOST_TEST(exits(run({"judge", "run", "1.png", "same.png"}), 1));
  BOOST_TEST(exits(run({"judge", "run", "same.png"}), 1));
  BOOST_TEST(verdicts("run") == "fail inconclusive ");
  BOOST_TEST(json("run/results.json")["cases"][0]["findings"][0]["message"] ==
             "3 sheets left the printer instead of 2");
  write_page("2.png", {sheets[2], sheets[3]});
  BOOST_TEST(exits(run({"judge", "run", "2.png"}), 1));
  BOOST_TEST(verdicts("run") == "fail pass ");
}

BOOST_AUTO_TEST_CASE(a_label_scanned_twice_is_not_failed_for_the_next_ones_counter) {
  write_suite(piled_label("a", "\"AC0,3,+1,'199'\", 'T60,40,4,1,1,0,0,N,N,C0'", "P2"));
  const std::vector<Bitmap> sheets = print("run", "sato-pv4", {});
  std::filesystem::copy(path("run"), path("stuck"), std::filesystem::copy_options::recursive);
  write_page("1.png", {sheets[0]});
  write_page("2.png", {sheets[0]});
  write_page("both.png", {sheets[0], sheets[0]});
  BOOST_TEST(exits(run({"judge", "run", "1.png", "2.png"}), 3));
  CHECK_CONTAINS(text("stdout"), "missing: bench: s/a, sheet 2 of 2");
  BOOST_TEST(exits(run({"judge", "stuck", "both.png"}), 1));
}

BOOST_AUTO_TEST_CASE(receipts_of_one_page_are_parted_at_their_own_ends) {
  write_suite(
      "  - {id: long, job: 'ESC 3 80 \"One\" LF \"Two\" LF \"Three\" LF \"Four\" LF'}\n"
      "  - {id: a, job: '\"First receipt\" LF \"Second line\" LF'}\n"
      "  - {id: b, job: '\"Another one\" LF'}\n",
      "escpos");
  const std::vector<Bitmap> sheets = print("run", "epson-tm-t88v", {"spacing-in-whole-dots"});
  write_page("page.png", {sheets[1], sheets[0], sheets[2]});
  BOOST_TEST(exits(run({"judge", "run", "page.png"}), 1));
  BOOST_TEST(verdicts("run") == "fail pass pass ", text("stdout"));
}

BOOST_AUTO_TEST_CASE(a_length_that_a_white_lid_hides_is_measured_on_a_second_scan) {
  write_suite("  - {id: a, job: '\"A line\" LF GS V 66 200', longer-than: '\"A line\" LF GS V 66 0'}\n", "escpos");
  const std::vector<Bitmap> sheets = print("run", "epson-tm-t88v", {});
  write_page("white.png", sheets);
  BOOST_TEST(exits(run({"judge", "run", "white.png"}), 3));
  CHECK_CONTAINS(text("stdout"),
                 "scan again: bench: s/a, sheet 1 of 2: the capture does not show where the paper ends");
  std::vector<cv::Mat1b> scans;
  for (const Bitmap& sheet : sheets) {
    rig::Optics optics = flatbed(3.33, ++seed);
    optics.desk_grey = 120;
    scans.push_back(scan_of(sheet, optics, seed));
  }
  write_file(path("grey.png"), rig::encode_png(cv::Mat(page_of(scans, 2, 120))));
  BOOST_TEST(exits(run({"judge", "run", "grey.png"}), 0));
}

BOOST_AUTO_TEST_CASE(a_sheet_without_a_tag_is_judged_for_the_case_that_is_named) {
  write_suite("  - {id: a, job: '\"A receipt with no frame\" LF \"and its second line\" LF'}\n", "citizen");
  write_page("page.png", print("run", "yj-360t-citizen", {}));
  BOOST_TEST(exits(run({"judge", "run", "page.png"}), 3));
  CHECK_CONTAINS(text("stdout"), "page.png: no tag can be read");
  BOOST_TEST(exits(run({"judge", "run", "page.png", "--case", "s/a"}), 0));
}

BOOST_AUTO_TEST_CASE(a_bad_image_changes_nothing) {
  write_suite(text_label(1));
  write_page("good.png", print("run", "sato-pv4", {}));
  write_file(path("cut.png"), text("good.png").substr(0, 5000));
  const std::string before = text("run/results.json");
  for (const auto& [arguments, cause] : std::vector<std::pair<std::vector<std::string>, std::string>>{
           {{"judge", "run", "good.png", "cut.png"}, "cut.png: cannot be read"},
           {{"judge", "run", "good.png", "--case", "s/text-2"}, "did you mean \"s/text-1\""},
           {{"judge", "sane", "good.png"}, "results.json: cannot be opened"}}) {
    BOOST_TEST(exits(run(arguments), 2));
    CHECK_CONTAINS(text("stderr"), cause);
  }
  BOOST_TEST(text("run/results.json") == before);
  BOOST_TEST(!exists(path("run/evidence/scans")));
}

BOOST_AUTO_TEST_CASE(any_tag_is_found_at_any_angle_and_no_other_print_is_taken_for_one) {
  std::mt19937 random(1);
  const Bitmap print =
      label_job("SW320\r\nSL150,0\r\nBD20,20,120,40,O\r\nB120,50,1,2,4,20,0,0,'12'\r\nP1\r\n").sheets.at(0)->bitmap;
  for (seed = 1; seed <= 60; ++seed) {
    const run::Tag tag{static_cast<unsigned>(random() % 4096), static_cast<unsigned>(random() % 300),
                       static_cast<unsigned>(random() % 3)};
    Bitmap sheet = print;
    sheet.draw(run::draw_tag(tag), {44, 126});
    if (seed % 5 == 0) sheet.fill({90, 0, 1, 150}, Paint::erase);
    const rig::Optics optics = seed % 2 == 0 ? rig::Optics::camera(3, seed) : rig::Optics::scanner(1.48, seed);
    const std::vector<run::FoundTag> found = run::find_tags(scan_of(sheet, optics, seed));
    BOOST_TEST((found.size() == 1 && found[0].tag == tag), "seed " << seed);
  }
}

BOOST_AUTO_TEST_SUITE_END()
