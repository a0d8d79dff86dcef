#include "reference/tests/receipt_support.hpp"

using namespace dotproof;
using namespace std::string_literals;

namespace {

std::string times(int count, const std::string& bytes) {
  std::string all;
  for (; count > 0; --count) all += bytes;
  return all;
}

std::string last_message(const Printout& printout) {
  return printout.diagnostics.empty() ? "" : printout.diagnostics.back().message;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(limits_test)

BOOST_AUTO_TEST_CASE(a_header_that_claims_gigabytes_stops_the_job_before_any_data_comes) {
  const std::vector<std::pair<std::string, std::string>> headers{{"bixolon-xt5-40", "LD\0\0\0\0\xff\xff\xff\xff"s},
                                                                 {"bixolon-xt5-40", "LCR\0\0\0\0\0\xff\xff\xff\xff"s},
                                                                 {"bixolon-xt5-40", "IS2000000000,'a'"},
                                                                 {"bixolon-xt5-40", "BMP0,0\r\nBM\xff\xff\xff\xff"},
                                                                 {"epson-tm-t88v", "\035v0\0\xff\xff\xff\xff"s},
                                                                 {"epson-tm-t88v", "\0358L\xff\xff\xff\xff"},
                                                                 {"yj-360t", "\034q\1\xff\xff\xff\xff"}};
  for (const auto& [model, header] : headers) {
    Interpreter interpreter(load_model(model));
    interpreter.feed(header);
    BOOST_TEST(interpreter.has_stopped(), printable(header));
    interpreter.feed("\r\nP1\r\n\020\004\001");
    interpreter.finish();
    const Printout printout = interpreter.take();
    BOOST_TEST(codes(printout) == "limit@0 ");
    CHECK_CONTAINS(last_message(printout), "announces more data than the limit of 32 MB");
    BOOST_TEST((printout.sheets.empty() && printout.replies.empty()));
  }
}

BOOST_AUTO_TEST_CASE(a_stopped_job_leaves_a_fresh_printer_for_the_next) {
  Interpreter interpreter(load_model("bixolon-xt5-40"));
  const std::string stopped = "SM9,9\r\nBD0,0,5,5,O\r\nIS2000000000,'a'";
  interpreter.feed(stopped);
  interpreter.feed("lost");
  interpreter.finish();
  interpreter.feed("BD1,1,3,3,O\r\nP1\r\n");
  const Sheet sheet = *interpreter.take().sheets.at(0);
  BOOST_TEST(sheet.bitmap.ink_bounds() == (Box{1, 1, 2, 2}));
  BOOST_TEST(sheet.elements.at(0).source.offset == stopped.size() + 4);
}

BOOST_AUTO_TEST_CASE(a_line_may_be_as_long_as_the_limit_and_no_longer) {
  BOOST_TEST(codes(label_job("CB" + std::string(16382, ' ') + "\r\n")) == "");
  BOOST_TEST(codes(label_job("CB" + std::string(16383, ' ') + "\r\n")) == "limit@0 ");
}

BOOST_AUTO_TEST_CASE(too_many_labels_are_refused_before_the_first_and_the_job_goes_on) {
  BOOST_TEST(label_job("SL8,0\r\nP100,100\r\n").sheets.size() == 10000U);
  const Printout many = label_job("P65535,65535\r\nP1\r\n");
  BOOST_TEST(codes(many) == "limit@0 ");
  BOOST_TEST(many.sheets.size() == 1U);
  // 400 different labels of 104 bytes by 32000 rows are 1270 MB.
  const Printout large = label_job("SL32000,0\r\nAC0,4,+1,'1'\r\nT0,0,1,1,1,0,0,N,N,C0\r\nP400\r\n");
  CHECK_CONTAINS(last_message(large), "1024 MB of printed dots");
  BOOST_TEST(large.sheets.empty());
}

BOOST_AUTO_TEST_CASE(an_endless_feed_stops_the_job_and_what_was_printed_comes_out) {
  const Printout printout = receipt_job("a" + times(5000, "\033d\377"));
  BOOST_TEST(printout.diagnostics.size() == 12U);
  CHECK_CONTAINS(printout.diagnostics.at(0).message, "beyond the limit of 100000 dots");
  CHECK_CONTAINS(last_message(printout), "the rest of the job is skipped");
  BOOST_TEST(printout.sheets.at(0)->bitmap.height() == 100000);
}

BOOST_AUTO_TEST_CASE(a_line_that_is_written_over_and_over_is_refused) {
  const std::string once = "a\033$\0\0"s;
  BOOST_TEST(codes(receipt_job(times(2000, once) + "\n")) == "");
  BOOST_TEST(codes(receipt_job(times(2001, once) + "\n")) == "limit@10000 ");
}

BOOST_AUTO_TEST_CASE(a_template_or_macro_cannot_call_itself) {
  const Printout label = label_job("TS'a'\r\nBD0,0,2,2,O\r\nTR'a'\r\nTE\r\nTR'a'\r\nP1\r\n");
  BOOST_TEST(codes(label) == "misplaced-command@20 ");
  BOOST_TEST(label.sheets.at(0)->elements.size() == 1U);
  // Epson: GS ^ ends the recording and clears the macro.
  BOOST_TEST(texts(receipt("\035:a\n\035^\377\0\0\035^\377\0\0"s)) == "a");
}

BOOST_AUTO_TEST_CASE(replies_are_bounded) {
  const Printout printout =
      label_job("TS'a'\r\n" + times(64, "//" + std::string(16000, 'x') + "\r\n") + "TE\r\n" + times(20, "TT'a'\r\n"));
  CHECK_CONTAINS(last_message(printout), "16 MB of replies");
  BOOST_TEST(printout.replies.size() <= 16U << 20U);
}

BOOST_AUTO_TEST_CASE(limits_begin_anew_with_each_printout_unless_they_hold_for_the_whole_job) {
  for (const bool whole_job : {false, true}) {
    Choices choices;
    choices.limits_whole_job = whole_job;
    Interpreter interpreter(load_model("bixolon-xt5-40"), choices);
    const auto sheets_of = [&interpreter](std::string_view job) {
      interpreter.feed(job);
      return interpreter.take().sheets.size();
    };
    BOOST_TEST(sheets_of("P6000\r\n") == 6000U);
    BOOST_TEST(sheets_of("P6000\r\n") == (whole_job ? 0U : 6000U));
    interpreter.finish();
    BOOST_TEST(sheets_of("P6000\r\n") == 6000U);
  }
}

BOOST_AUTO_TEST_SUITE_END()
