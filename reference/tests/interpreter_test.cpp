#include <random>

#include "reference/tests/pieces.hpp"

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
      {"bixolon-xt5-40",
       "SW200\r\nSL90,0\r\nDT1,2,'A'a\3\240\100TS'T'\r\nSV00,4,R,'v'\nSC0,2,N,+1,'c'\rT0,0,A,1,1,0,0,N,N,'a'\r\nT0,9,b,"
       "1,1,0,0,N,N,'\307\321'V00C0 // x\r\n"
       "LCR\0\0\0\0\0\2\0\2\0\377\1\0\2\300PV2\r\nTE\r\nTR'T'\r\n?\r\n\r\n07\r\nIS3,'i'abcBMP1,1\r\nBM\6\0\0\0TN\r\nV9,"
       "9,U,20,20,0,B,R,I,1,C,0,'v'\r\n"
       "B30,0,R,5,1,1,9,4,0,'(10)A|(21)B'\r\nB20,0,P,9,2,0,0,1,0,2,4,1,'p'\r\nB20,0,C,1,2,9,0,9,F,2,0,'c'\r\nCD0,0,1,1\r\nP1\r\nTI\r\n"s},
      {"epson-tm-t88v",
       "\033@\033a\001Hi\033!"
       "\070there\n\033D\002\005\000\tx\033V\001y\033d\002\035v0\000\001\000\002\000\377\012\020\004\001"
       "\035H\003\035k\0039638507\000\0334\035(L\013\000\060\160\060\001\001\061\010\000\001\000\252\035(L\002\000\060\062\035VA\005end\n\033"s}};
}

}  // namespace

BOOST_AUTO_TEST_SUITE(interpreter_test)

BOOST_AUTO_TEST_CASE(any_split_of_the_bytes_gives_the_same_printout) {
  std::mt19937 random(1);
  for (const Sample& sample : samples()) {
    const Printout whole = render(sample.job, load_model(sample.model));
    BOOST_TEST(whole.sheets.size() >= 2U);
    for (int round = 0; round < 20; ++round)
      BOOST_TEST(same(in_pieces(sample.job, load_model(sample.model), random), whole));
  }
}

BOOST_AUTO_TEST_CASE(so_does_any_split_of_a_damaged_job_and_nothing_is_thrown) {
  std::mt19937 random(2);
  for (int round = 0; round < 900; ++round) {
    Sample sample = samples().at(round % 3);
    for (int change = 0; change < 4; ++change) {
      const char other = sample.job.at(random() % sample.job.size());
      sample.job.at(random() % sample.job.size()) = random() % 2 == 0 ? other : static_cast<char>(random());
    }
    sample.job.resize(sample.job.size() - random() % 40);
    const Printout whole = render(sample.job, load_model(sample.model));
    BOOST_TEST(same(in_pieces(sample.job, load_model(sample.model), random), whole), "round " << round);
    for (const Diagnostic& diagnostic : whole.diagnostics) BOOST_TEST(diagnostic.offset <= sample.job.size());
  }
}

BOOST_AUTO_TEST_SUITE_END()
