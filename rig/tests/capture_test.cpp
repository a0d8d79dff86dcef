#include <opencv2/core.hpp>

#include "reference/input/strings.hpp"
#include "reference/tests/support.hpp"
#include "rig/capture/image_file.hpp"
#include "rig/capture/resample.hpp"

using namespace dotproof;
using namespace dotproof::rig;
using namespace std::string_literals;

namespace {

std::string greys(const std::string& file) {
  const cv::Mat1b image = decode_image(file, "f");
  return to_hex(std::string(image.begin(), image.end()), " ");
}

std::string hex(std::string_view text) {
  return from_hex(text).value();
}

}  // namespace

BOOST_AUTO_TEST_SUITE(capture_test)

// Each file is spelt out from its format's specification, and shows a black and a white pixel.
BOOST_AUTO_TEST_CASE(each_format_is_read) {
  BOOST_TEST(greys("P5 2 1 255\n\0\xff"s) == "00 ff");
  BOOST_TEST(greys(hex("424d 3e000000 00000000 36000000 28000000 02000000 01000000 0100 1800 00000000 08000000"
                       "00000000 00000000 00000000 00000000 000000 ffffff 0000")) == "00 ff");
  BOOST_TEST(greys(hex("49492a00 0a000000 00ff 0600 0001 0300 01000000 02000000 0101 0300 01000000 01000000"
                       "0201 0300 01000000 08000000 0601 0300 01000000 01000000 1101 0400 01000000 08000000"
                       "1701 0400 01000000 02000000 00000000")) == "00 ff");
}

BOOST_AUTO_TEST_CASE(a_sheet_is_black_for_a_dot) {
  const Bitmap sheet = Bitmap::from_rows({3, 1}, "\xa0");
  BOOST_TEST(greys(encode_png(sheet)) == "00 ff 00");
  BOOST_TEST((bitmap_of(decode_image(encode_png(sheet), "f")) == sheet));
}

BOOST_AUTO_TEST_CASE(a_file_that_is_no_whole_image_is_refused) {
  cv::Mat1b noise(64, 64);
  cv::RNG(1).fill(noise, cv::RNG::UNIFORM, 0, 256);
  for (const std::string& whole :
       {encode_png(cv::Mat(noise)), encode_jpeg(noise, 90), "P5 64 64 255\n" + std::string(4096, 'x')}) {
    BOOST_TEST(decode_image(whole, "f").cols == 64);
    CHECK_CONTAINS(error_of([&] { decode_image(whole.substr(0, whole.size() / 2), "half"); }),
                   "half: cannot be read as an image");
  }
  CHECK_CONTAINS(error_of([] { decode_image("hello", "notes.txt"); }), "notes.txt: is not an image");
  CHECK_CONTAINS(error_of([] { decode_image("P5 60000 60000 255\n", "big"); }), "big: cannot be read as an image");
}

BOOST_AUTO_TEST_CASE(resampling_keeps_pixel_centres_on_images_of_any_length) {
  cv::Mat1b tall(40'000, 4);
  cv::RNG(1).fill(tall, cv::RNG::UNIFORM, 0, 256);
  const cv::Mat1b moved = resample(
      tall, tall.size(), [](cv::Point2d at) { return at + cv::Point2d(0, 3); }, 7);
  BOOST_TEST(cv::norm(moved.rowRange(0, 39'997), tall.rowRange(3, 40'000)) == 0);
  BOOST_TEST(moved(39'999, 0) == 7);
}

BOOST_AUTO_TEST_SUITE_END()
