#include "reference/input/strings.hpp"
#include "reference/tests/support.hpp"

using namespace dotproof;
using namespace std::string_literals;

namespace {

/// The texts and barcode data of each sheet, with "|" between elements and "/" after each sheet.
std::string contents(const Printout& printout) {
  std::string text;
  for (const std::shared_ptr<const Sheet>& sheet : printout.sheets) {
    std::vector<std::string> parts;
    for (const Element& element : sheet->elements)
      parts.push_back(element.text ? element.text->text() : element.symbol.value().data);
    text += join(parts, "|") + "/";
  }
  return text;
}

std::string text_line(const std::string& data) {
  return "T0,0,1,1,1,0,0,N,N," + data + "\r\n";
}

std::string dots(const std::string& job) {
  const Printout printout = label_job("SW10\r\nSL2,0\r\n" + job + "P1\r\n");
  BOOST_TEST(codes(printout) == "");
  return picture(printout.sheets.at(0)->bitmap);
}

std::string hex(std::string_view text) {
  return from_hex(text).value();
}

/// 10 by 2, with 0 for black: a run of two FF, then 3F and, as it has both top bits set, a run of one C0.
std::string pcx_file() {
  std::string file = hex("0a 05 01 01 0000 0000 0900 0100");
  file.resize(65);
  file += hex("01 0200");
  file.resize(128);
  return file + hex("c2ff 3f c1c0");
}

}  // namespace

BOOST_AUTO_TEST_SUITE(slcs_memory_test)

BOOST_AUTO_TEST_CASE(variables_are_asked_for_in_order_cut_to_size_and_justified) {
  const Printout printout =
      label_job("TS'T'\r\nSV02,5,C,'c'\r\nSV00,5,R,'a'\r\nSV01,3,N,'b'\r\n" + text_line("'<'V00'>'V01 V02") +
                "TE\r\nTR'T'\r\n?\r\nLD\r\nabcdef\r\nx\r\nP1\r\n");
  BOOST_TEST(contents(printout) == "<   LD>abc  x  /");
  BOOST_TEST(printout.replies == "!abc");
}

BOOST_AUTO_TEST_CASE(a_value_may_be_empty_and_fills_its_field_in_a_barcode) {
  const std::string job = "TS'T'\r\nSV00,3,N,''\r\nSV01,3,N,''\r\n" + text_line("'['V00']'") +
                          "B10,0,1,2,2,9,0,0,V01\r\nTE\r\nTR'T'\r\n?\r\n\r\nA\r\nP1\r\n";
  BOOST_TEST(contents(label_job(job)) == "[]|A  /");
}

BOOST_AUTO_TEST_CASE(counters_step_by_set_not_by_copy_and_wrap_in_their_field) {
  BOOST_TEST(contents(label_job("AC0,3,+1,'9'\r\nAC1,2,-3,'01'\r\n" + text_line("C0' 'C1") + "P2,2\r\n")) ==
             "9 01/9 01/10 98/10 98/");
  BOOST_TEST(contents(label_job("AC0,27,+9,'" + std::string(27, '9') + "'\r\n" + text_line("C0") + "P2\r\n")) ==
             std::string(27, '9') + "/" + std::string(26, '0') + "8/");
}

BOOST_AUTO_TEST_CASE(pv_prints_as_soon_as_the_last_value_is_in) {
  const std::string stored =
      "TS'T'\r\nSV00,9,N,''\r\nSV01,2,N,''\r\n" + text_line("V00") + "PVV01,2\r\nTE\r\nTR'T'\r\n?\r\nx\r\n";
  BOOST_TEST(contents(label_job(stored + "2\r\n")) == "x/x/x/x/");
  BOOST_TEST(contents(label_job(stored)) == "");
  CHECK_CONTAINS(label_job(stored).diagnostics.at(0).message, "without a value for V01");
}

BOOST_AUTO_TEST_CASE(a_variable_text_keeps_its_place_in_the_order_of_drawing) {
  BOOST_TEST(contents(label_job("AC0,1,+1,'5'\r\n" + text_line("'a'") + text_line("C0") + text_line("'b'") +
                                "P1\r\n")) == "a|5|b/");
}

BOOST_AUTO_TEST_CASE(templates_survive_a_reset_are_listed_and_cannot_call_themselves) {
  const std::string stored = "TS'A'\r\nSM5,5\r\nTE\r\nTS'B'\r\nTE\r\n@\r\n";
  BOOST_TEST(label_job(stored + "TN\r\n").replies == "!!A,B");
  BOOST_TEST(label_job(stored + "TT'A'\r\n").replies == "!!SM5,5\r\n\0"s);
  BOOST_TEST(label_job(stored + "TD*\r\nTN\r\n").replies == "!!\0"s);
  BOOST_TEST(codes(label_job("TS'A'\r\nTR'A'\r\nTE\r\nTR'A'\r\nTR'a'\r\n")) == "misplaced-command@7 not-stored@25 ");
  BOOST_TEST(dots("SM5,1\r\n@\r\nSW10\r\nSL2,0\r\nBD0,0,1,1,O\r\n") == "#.........\n..........\n");
}

BOOST_AUTO_TEST_CASE(a_pcx_image_is_stored_and_recalled_by_name) {
  const std::string stored = "IS" + std::to_string(pcx_file().size()) + ",'i'" + pcx_file() + "\r\n";
  BOOST_TEST(dots(stored + "IR0,0,'i'\r\n") == "..........\n##........\n");
  CHECK_CONTAINS(codes(label_job(stored + "ID'i'\r\nIR0,0,'i'\r\n")), "deleted");
  CHECK_CONTAINS(codes(label_job("IS131,'i'" + pcx_file().substr(0, 131))), "bad-image");
}

BOOST_AUTO_TEST_CASE(a_bmp_prints_as_it_looks_with_either_palette) {
  const std::string header =
      hex("424d 46000000 00000000 3e000000 28000000 03000000 02000000 0100 0100") + std::string(24, '\0');
  const std::string rows = hex("20000000 c0000000");  // The bottom row comes first.
  BOOST_TEST(dots("BMP1,0\r\n" + header + hex("00000000 ffffff00") + rows) == "...#......\n.##.......\n");
  BOOST_TEST(dots("BMP1,0\n" + header + hex("ffffff00 00000000") + rows) == ".##.......\n...#......\n");
}

BOOST_AUTO_TEST_CASE(run_length_data_gives_a_count_after_every_00_and_ff) {
  BOOST_TEST(dots("LCR" + hex("00 0000 0000 0200 0200 ff01 0002 c0")) == "########..\n........##\n");
}

BOOST_AUTO_TEST_CASE(a_downloaded_font_is_exact_in_either_form_of_the_command) {
  const std::string glyphs = "'A'" + hex("61 03 a0 40 62 02 c0 00");
  for (const std::string& header : {"DT\x02\x02"s, "DT2,2,"s}) {
    BOOST_TEST(dots(header + glyphs + "T0,0,A,1,1,1,0,N,N,'aba'\r\n") == "#.#.##.#.#\n.#......#.\n");
  }
  CHECK_CONTAINS(codes(label_job("DT2,2," + glyphs + "DD*\r\nT0,0,A,1,1,0,0,N,N,'a'\r\n")), "deleted");
}

BOOST_AUTO_TEST_CASE(national_sets_code_pages_and_double_bytes_give_their_characters) {
  BOOST_TEST(contents(label_job("CS2,15\r\n" + text_line("'[~\x80'") + "CS3,7\r\n" + text_line("'#\x80\x9b\xe9'") +
                                "P1\r\n")) == "ÄßА|£€øé/");
  BOOST_TEST(contents(label_job("T0,0,j,1,1,0,0,N,N,'\xb1\x93\xfa'\r\nP1\r\n")) == "ｱ|日/");
  const Sheet korean = *label_job("T0,0,f,1,1,2,0,N,N,'a\xc7\xd1\xb1\xdbz'\r\nP1\r\n").sheets.at(0);
  BOOST_TEST(korean.elements.at(1).text.value().text() == "한글");
  BOOST_TEST(korean.elements.at(1).box == (Box{22 + 2, 0, 2 * 38 + 2, 38}));
  BOOST_TEST(korean.elements.at(2).box.x == 24 + 2 * 40);
}

BOOST_AUTO_TEST_CASE(every_code_page_has_its_upper_half) {
  for (int page = 0; page <= 22; ++page) {
    const std::string text =
        contents(label_job("CS0," + std::to_string(page) + "\r\n" + text_line("'\xe1'") + "P1\r\n"));
    BOOST_TEST(text != "\ufffd/", "page " << page);
  }
}

BOOST_AUTO_TEST_CASE(the_cutter_cuts_each_period_and_after_the_last_label) {
  std::string cuts;
  for (const Event& event : label_job("CUTy,2\r\nP5\r\nCUTn\r\nP1\r\n").events)
    cuts += event.kind == "cut" ? event.details.at("after_label") : "";
  BOOST_TEST(cuts == "245");
}

BOOST_AUTO_TEST_CASE(sato_differs_from_bixolon_where_the_manuals_do) {
  for (const std::string command : {"STt", "SF0", "CUTy", "CL600", "TN", "SS6", "SA100", "TA-100", "^PI3,0,0"}) {
    BOOST_TEST(codes(label_job(command + "\r\n")) == "", command);
    BOOST_TEST(codes(label_job(command + "\r\n", "sato-pv4")) != "", command);
  }
  for (const std::string command : {"SB0", "SA-120", "TA120"}) {
    BOOST_TEST(codes(label_job(command + "\r\n")) != "", command);
    BOOST_TEST(codes(label_job(command + "\r\n", "sato-pv4")) == "", command);
  }
  BOOST_TEST(label_job("SD17\r\nTA80\r\n^PI0\r\n^PI4,1\r\n^PI4,2\r\n", "sato-pv3").replies == "PV3\r\n17\r\n+80\r\n");
}

BOOST_AUTO_TEST_CASE(what_cannot_be_encoded_is_left_blank_and_open_never_imitated) {
  for (const std::string command : {"B20,0,Q,1,M,4,0,'a'", "B20,0,M,0,'a'", "B20,0,C,2,6,10,0,10,A,18,0,'123'"}) {
    const Printout printout = label_job(command + "\r\nP1\r\n");
    BOOST_TEST(codes(printout) == "not-drawn@0 ");
    BOOST_TEST(printout.sheets.at(0)->bitmap.black_dots() == 0);
    BOOST_TEST(name_of(printout.sheets.at(0)->elements.at(0).certainty) == "open");
  }
}

BOOST_AUTO_TEST_CASE(settings_without_ink_show_in_how_the_paper_is_handled) {
  const Printout printout = label_job("SL100,24\r\nSD20\r\nSA30\r\nTA10\r\nCUTy,2\r\nP3\r\n");
  BOOST_TEST(printout.handling.at(0).density > 0);
  BOOST_TEST(printout.handling.at(0).feed_before == 30);
  BOOST_TEST(printout.handling.at(0).feed_after == 24 + 10);
  BOOST_TEST((!printout.handling.at(0).cut && printout.handling.at(1).cut && printout.handling.at(2).cut));
}

BOOST_AUTO_TEST_CASE(a_power_cycle_keeps_the_offset_of_sa_and_drops_that_of_sl) {
  Interpreter interpreter(load_model("bixolon-xt5-40"));
  interpreter.feed("SA30\r\nSL100,0,C,50\r\nP1\r\n");
  interpreter.undergo(Action::power_cycle);
  interpreter.feed("P1\r\n");
  const Printout printout = interpreter.take();
  BOOST_TEST(printout.handling.at(0).feed_before == 50);
  BOOST_TEST(printout.handling.at(1).feed_before == 30);
  BOOST_TEST(printout.sheets.at(1)->bitmap.height() == 1216);
}

BOOST_AUTO_TEST_SUITE_END()
