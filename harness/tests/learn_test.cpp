#include "harness/tests/shell.hpp"
#include "harness/tests/support.hpp"
#include "reference/input/error.hpp"
#include "reference/model/font_pack.hpp"
#include "reference/text/typeface.hpp"
#include "rig/virtual/firmware.hpp"
#include "rig/virtual/optics.hpp"
#include "rig/virtual/paper.hpp"

using namespace dotproof;

BOOST_FIXTURE_TEST_SUITE(learn_test, Shell)

constexpr const char* lot_label =
    "SW400\r\nSL160,0\r\nBD20,20,380,140,B,3\r\nT40,40,1,1,1,0,0,N,N,'LOT 1O0 of Illinois'\r\n"
    "T40,80,1,2,2,0,0,N,B,'Box 8'\r\nBD250,80,350,120,O\r\nBD250,70,350,71,O\r\nP1\r\n";

cv::Mat1b scanned(const Bitmap& dots) {
  return rig::capture_paper(rig::burn_paper(dots, {}, 7), rig::Optics::scanner(3, 7), 7);
}

Bitmap from_virtual_printer(const std::string& job, const std::string& block_end = "exclusive") {
  Model firmware = load_model("bixolon-xt5-40");
  firmware.settled["block-end"] = block_end;
  return render(job, firmware, rig::virtual_choices()).sheets.at(0)->bitmap;
}

BOOST_AUTO_TEST_CASE(charts_give_the_printers_own_glyphs_and_make_its_text_exact) {
  BOOST_TEST_REQUIRE(exits(run({"learn", "--model", "bixolon-xt5-40", "--font", "1", "--out", "pack"}), 0));
  const Font font = load_model(path("pack/pack.yaml")).fonts.at("1");
  BOOST_TEST_REQUIRE(font.learned->plain.size() == 94U);
  BOOST_TEST(font.learned->bold.size() == 94U);
  // A dot that stands alone hardly prints, so one may be lost here and there.
  long long wrong_dots = 0;
  for (auto [code, glyph] : font.learned->plain) {
    glyph.draw(rig::virtual_choices().typeface->glyph(font, code), {}, Paint::toggle);
    wrong_dots += glyph.black_dots();
  }
  BOOST_TEST(wrong_dots <= 2);
  CHECK_CONTAINS(text("pack/pack.yaml"), "virtual: true");
  CHECK_CONTAINS(text("pack/pack.yaml"), "charts/evidence/virtual/0001-learn");
  BOOST_TEST(rig::read_image(path("pack/proof.png")).cols > 0);

  const inspect::Expectation expected = expectation_of(lot_label, path("pack/pack.yaml"));
  BOOST_TEST((expected.sheet.bitmap == from_virtual_printer(lot_label)));
  BOOST_TEST(name_of(expected.sheet.elements.at(1).certainty) == "exact");
  const auto judged = [&expected](const Bitmap& dots) { return inspect::inspect_capture(expected, scanned(dots)); };
  const inspect::Inspection sound = judged(from_virtual_printer(lot_label));
  BOOST_TEST(outcome(sound) == "pass");
  CHECK_CONTAINS(sound.record.unverified.at(0), "nobody has approved");
  // Without a pack, O and 0 pass for each other.
  CHECK_CONTAINS(judged(from_virtual_printer(changed(lot_label, "1O0", "100"))).findings.at(0).message,
                 "read \"LOT 100 of");
  BOOST_TEST(outcome(judged(from_virtual_printer(changed(lot_label, "T40,40", "T41,40")))).starts_with("fail"));
  Bitmap barred = from_virtual_printer(lot_label);
  barred.fill({44, 46, 6, 2});
  CHECK_CONTAINS(judged(barred).findings.at(0).message, "the shape of \"L\"");

  write_file(path("pack/pack.yaml"), changed(text("pack/pack.yaml"), "approved_by: \"\"", "approved_by: QA"));
  BOOST_TEST(load_model(path("pack/pack.yaml")).fonts.at("1").learned->is_approved);
  BOOST_TEST(exits(run({"learn", "pack/charts", "--model", "bixolon-xt5-40", "--out", "pack"}), 2));
  CHECK_CONTAINS(text("stderr"), "is not overwritten");
}

BOOST_AUTO_TEST_CASE(an_open_point_is_pinned_as_the_printer_answers_it) {
  write_file(path("job"), lot_label);
  for (const std::string answer : {"inclusive", "exclusive"}) {
    write_file(path("scan.png"), rig::encode_png(scanned(from_virtual_printer(lot_label, answer))));
    BOOST_TEST_REQUIRE(exits(run({"learn", "job", "scan.png", "--model", "bixolon-xt5-40", "--out", answer}), 0));
    BOOST_TEST(load_model(path(answer + "/pack.yaml")).answer("block-end") == answer);
  }
}

BOOST_AUTO_TEST_CASE(a_bad_capture_teaches_nothing) {
  write_file(path("job"), lot_label);
  write_file(path("scan.png"), rig::encode_png(inspect::blurred(scanned(from_virtual_printer(lot_label)), 4)));
  BOOST_TEST(exits(run({"learn", "job", "scan.png", "--model", "bixolon-xt5-40", "--out", "pack"}), 3));
  CHECK_CONTAINS(text("stdout"), "blurred");
  BOOST_TEST(!exists(path("pack/pack.yaml")));
  BOOST_TEST(exits(run({"learn", "--model", "bixolon-xt5-40", "--font", "Z", "--out", "pack"}), 2));
}

BOOST_AUTO_TEST_CASE(a_pack_that_extends_another_adds_to_it) {
  const Bitmap black({9, 17}, true);
  write_file(path("first.yaml"),
             "format: 1\nname: m\nextends: epson-tm-t88v\nglyphs:\n" + write_glyphs("B", {{{U'a', black}}, {}, false}));
  write_file(path("second.yaml"),
             "format: 1\nname: m\nextends: first.yaml\nglyphs:\n" + write_glyphs("B", {{{U'b', black}}, {}, true}));
  const Font font = load_model(path("second.yaml")).fonts.at("B");
  BOOST_TEST(font.learned->plain.size() == 2U);
  BOOST_TEST(!font.learned->is_exact);
}

BOOST_AUTO_TEST_CASE(a_damaged_pack_is_refused_with_its_line) {
  const auto refusal = [this](const std::string& glyphs) -> std::string {
    write_file(path("m.yaml"), "format: 1\nname: m\nextends: epson-tm-t88v\nglyphs:\n" + glyphs);
    try {
      return load_model(path("m.yaml")).name;
    } catch (const InputError& error) {
      return error.what();
    }
  };
  const std::string good = write_glyphs("B", {{{U'a', Bitmap({9, 17}, true)}}, {}, true});
  BOOST_TEST(refusal(good) == "m");
  CHECK_CONTAINS(refusal(changed(good, "\"B\"", "A")), "m.yaml:8:15: expected 24 rows of 4 hex digits");
  CHECK_CONTAINS(refusal(changed(good, "\"B\"", "Q")), "has no font \"Q\"");
  CHECK_CONTAINS(refusal(changed(good, "U+0061", "a")), "listed by code point");
}

BOOST_AUTO_TEST_SUITE_END()
