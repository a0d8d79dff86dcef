#include "reference/tests/receipt_support.hpp"

using namespace dotproof;
using namespace std::string_literals;

BOOST_AUTO_TEST_SUITE(yj_test)

BOOST_AUTO_TEST_CASE(distances_are_dots_and_font_b_is_24_high) {
  BOOST_TEST(box("\0333\074A\nB\n", 1, "yj-360t").y == 60);
  BOOST_TEST(box("A\033J\144B\n", 1, "yj-360t").y == 100);
  BOOST_TEST(box("\0332A\nB\n", 1, "yj-360t").y == 30);
  BOOST_TEST(box("\033d\010A\n", 0, "yj-360t").y == 180);
  BOOST_TEST(box("\033M\001A\n", 0, "yj-360t").size() == (Size{9, 24}));
}

BOOST_AUTO_TEST_CASE(a_tab_moves_nine_characters_and_cr_prints) {
  BOOST_TEST(box("AB\tC\n", 1, "yj-360t").x == 11 * 12);
  BOOST_TEST(texts(receipt("A\r", "yj-360t")) == "A");
  BOOST_TEST(box("\0332A\r\nB\n", 1, "yj-360t").y == 30);
}

BOOST_AUTO_TEST_CASE(korean_is_wansung_or_johab_by_model) {
  BOOST_TEST(texts(receipt("\307\321\n", "yj-360t")) == "한");
  BOOST_TEST(texts(receipt("\320\145\n", "yj-360t-johab")) == "한");
  BOOST_TEST(box("\033M\001\307\321\n", 0, "yj-360t").width == 18);
  BOOST_TEST(texts(receipt("\033h\000\200\n"s, "yj-360t")) == "Ç");
  BOOST_TEST(texts(receipt("\033R\013\\\n", "yj-360t")) == "₩");
}

BOOST_AUTO_TEST_CASE(the_clock_is_an_input_until_a_job_sets_it) {
  Choices choices;
  choices.clock = {26, 12, 20, 14, 30, 5};
  const Printout printout =
      render("\035T\001\n\035T2\n\035T\000\143\001\002\003\004\005\035T\002\n"s, load_model("yj-360t"), choices);
  BOOST_TEST(texts(*printout.sheets.at(0)) == "26/12/20|14:30:05|03:04:05");
}

BOOST_AUTO_TEST_CASE(the_type_has_a_bit_for_the_cutter_the_head_and_wansung) {
  BOOST_TEST(answer("\035I\001\035I\002\035I\003\033\007", "yj-360t") == "60 32 20 1b 40");
  BOOST_TEST(answer("\035I2", "yj-360t-johab") == "12");
}

BOOST_AUTO_TEST_CASE(the_codes_of_several_troubles_are_ored) {
  Interpreter interpreter(load_model("yj-350t"));
  for (const Action action : {Action::cover_open, Action::paper_out, Action::all_clear}) interpreter.undergo(action);
  BOOST_TEST(to_hex(interpreter.take().replies) == "424311");
}

BOOST_AUTO_TEST_CASE(epsons_other_commands_are_skipped_whole) {
  const Printout printout = render("\035VB\100A\n\033i", load_model("yj-360t"));
  BOOST_TEST(codes(printout) == "not-on-model@0 ");
  BOOST_TEST(texts(*printout.sheets.at(0)) == "A");
  BOOST_TEST(printout.events.at(0).details.at("type") == "full");
}

BOOST_AUTO_TEST_CASE(citizen_mode_widens_cancels_and_turns) {
  BOOST_TEST(box("\016A\024B\n", 1, "yj-360t-citizen").x == 24);
  BOOST_TEST(texts(receipt("A\030B\n", "yj-360t-citizen")) == "B");
  BOOST_TEST(box("\022A\n\022B\n", 0, "yj-360t-citizen").x == 500);
  BOOST_TEST(box("\022A\n\022B\n", 1, "yj-360t-citizen").x == 0);
}

BOOST_AUTO_TEST_CASE(citizen_mode_counts_its_pages_in_lines) {
  BOOST_TEST(box("\0332A\014\003B\n", 1, "yj-360t-citizen").y == 3 * 30);
  BOOST_TEST(box("\0332\033C\005A\nB\033fC\n", 2, "yj-360t-citizen").y == 5 * 30);
  BOOST_TEST(box("\0332\033C\004\033N\002A\nB\nC\n", 2, "yj-360t-citizen").y == 4 * 30);
  BOOST_TEST(box("\0332\033C\004\033N\002\033OA\nB\nC\n", 2, "yj-360t-citizen").y == 2 * 30);
}

BOOST_AUTO_TEST_CASE(the_model_says_whether_esc_bel_is_a_query_or_a_pulse) {
  BOOST_TEST(answer("\033\007", "yj-360t-citizen") == "1b 40");
  BOOST_TEST(render("\033\007\024\012", load_model("yj-360t-citizen-drawer")).events.at(0).details.at("on_ms") ==
             "200");
}

BOOST_AUTO_TEST_SUITE_END()
