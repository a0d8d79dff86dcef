#include <random>

#include "reference/tests/support.hpp"

using namespace dotproof;
using namespace std::string_literals;

namespace {

struct Sample {
  std::string model;
  std::string job;
};

std::vector<Sample> samples() {
  return {
      {"bixolon-xt5-40",
       "SW300\r\nSL200,0,C\rSM4,4\nT10,10,2,1,2,1,1,R,B,'it\\'s'\r\n^cp\r\nLD\1\0\1\0\1\0\2\0\r\nBD0,0,50,50,B,3\r\n"
       "B120,90,1,2,2,40,0,1,'>C12>Bab'\r\nB2200,9,Q,2,M,2,0,'a\r\nb'\r\nB20,0,M,4,'x'\r\nXYZ\r\nSOB\r\nP1,2\r\nBD1,1,9,9,S,2\r\nP1"s},
      {"epson-tm-t88v",
       "\033@\033a\001Hi\033!"
       "\070there\n\033D\002\005\000\tx\033V\001y\033d\002\035v0\000\001\000\002\000\377\012\020\004\001"
       "\035H\003\035k\0039638507\000\0334\035(L\013\000\060\160\060\001\001\061\010\000\001\000\252\035(L\002\000\060\062\035VA\005end\n\033"s}};
}

Printout in_pieces(const Sample& sample, std::mt19937& random) {
  Interpreter interpreter(load_model(sample.model));
  Printout printout;
  for (std::string_view rest = sample.job; !rest.empty();) {
    const std::size_t length = std::min<std::size_t>(1 + random() % 5, rest.size());
    interpreter.feed(rest.substr(0, length));
    rest.remove_prefix(length);
    printout.append(interpreter.take());
  }
  interpreter.finish();
  printout.append(interpreter.take());
  return printout;
}

bool same(const Printout& a, const Printout& b) {
  const auto dots = [](const std::shared_ptr<const Sheet>& sheet) -> const Bitmap& { return sheet->bitmap; };
  return std::ranges::equal(a.sheets, b.sheets, {}, dots, dots) && a.events == b.events && a.replies == b.replies &&
         a.diagnostics == b.diagnostics;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(interpreter_test)

BOOST_AUTO_TEST_CASE(any_split_of_the_bytes_gives_the_same_printout) {
  std::mt19937 random(1);
  for (const Sample& sample : samples()) {
    const Printout whole = render(sample.job, load_model(sample.model));
    BOOST_TEST(whole.sheets.size() >= 2U);
    for (int round = 0; round < 20; ++round) BOOST_TEST(same(in_pieces(sample, random), whole));
  }
}

BOOST_AUTO_TEST_CASE(so_does_any_split_of_a_damaged_job_and_nothing_is_thrown) {
  std::mt19937 random(2);
  for (int round = 0; round < 600; ++round) {
    Sample sample = samples().at(round % 2);
    for (int change = 0; change < 4; ++change) {
      const char other = sample.job.at(random() % sample.job.size());
      sample.job.at(random() % sample.job.size()) = random() % 2 == 0 ? other : static_cast<char>(random());
    }
    sample.job.resize(sample.job.size() - random() % 40);
    const Printout whole = render(sample.job, load_model(sample.model));
    BOOST_TEST(same(in_pieces(sample, random), whole), "round " << round);
    for (const Diagnostic& diagnostic : whole.diagnostics) BOOST_TEST(diagnostic.offset <= sample.job.size());
  }
}

BOOST_AUTO_TEST_SUITE_END()
