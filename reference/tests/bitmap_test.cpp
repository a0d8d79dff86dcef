#include <random>

#include "reference/tests/support.hpp"

using namespace dotproof;

namespace {

Bitmap random_bitmap(std::mt19937& random) {
  Bitmap bitmap({static_cast<int>(random() % 30), static_cast<int>(random() % 6)});
  for (int y = 0; y < bitmap.height(); ++y) {
    for (int x = 0; x < bitmap.width(); ++x) bitmap.set(x, y, random() % 2 == 0);
  }
  return bitmap;
}

bool painted(bool under, bool ink, Paint paint) {
  if (paint == Paint::add) return under || ink;
  if (paint == Paint::toggle) return under != ink;
  return paint == Paint::erase ? under && !ink : ink;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(bitmap_test)

BOOST_AUTO_TEST_CASE(rows_are_read_from_the_highest_bit_and_padding_is_dropped) {
  const Bitmap bitmap = Bitmap::from_rows({10, 2}, "\x81\xff\x40\x3f");
  BOOST_TEST(picture(bitmap) == "#......###\n.#........\n");
  BOOST_TEST(bitmap.black_dots() == 5);
}

BOOST_AUTO_TEST_CASE(a_quarter_turn_is_clockwise) {
  const Bitmap bitmap = Bitmap::from_rows({3, 2}, "\xe0\x80");
  BOOST_TEST(picture(bitmap.rotated(Rotation::quarter)) == "##\n.#\n.#\n");
  BOOST_TEST(picture(bitmap.rotated(Rotation::half)) == "..#\n###\n");
  BOOST_TEST(picture(bitmap.magnified({2, 1})) == "######\n##....\n");
}

BOOST_AUTO_TEST_CASE(drawing_by_bytes_equals_drawing_dot_by_dot) {
  std::mt19937 random(1);
  for (int round = 0; round < 2000; ++round) {
    Bitmap sheet = random_bitmap(random);
    const Bitmap ink = random_bitmap(random);
    const Point corner{static_cast<int>(random() % 50) - 20, static_cast<int>(random() % 8) - 3};
    const auto paint = static_cast<Paint>(random() % 4);
    Bitmap wanted = sheet;
    for (int y = 0; y < ink.height(); ++y) {
      for (int x = 0; x < ink.width(); ++x) {
        wanted.set(corner.x + x, corner.y + y, painted(sheet.at(corner.x + x, corner.y + y), ink.at(x, y), paint));
      }
    }
    sheet.draw(ink, corner, paint);
    BOOST_REQUIRE(sheet == wanted);
  }
}

BOOST_AUTO_TEST_CASE(ink_bounds_are_tight) {
  Bitmap bitmap({40, 10});
  BOOST_TEST(bitmap.ink_bounds().empty());
  bitmap.set(7, 2);
  bitmap.set(24, 8);
  BOOST_TEST(bitmap.ink_bounds() == (Box{7, 2, 18, 7}));
}

BOOST_AUTO_TEST_SUITE_END()
