#include <libdeflate.h>

#include <opencv2/core.hpp>
#include <random>

#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "reference/tests/support.hpp"
#include "rig/capture/image_file.hpp"
#include "rig/system/process.hpp"

using namespace dotproof;
using namespace dotproof::rig;
using namespace std::string_literals;

BOOST_AUTO_TEST_SUITE(formats_test)

namespace {

/// Sixteen greys in runs and in noise, of a size that fills no byte, word or tile.
cv::Mat1b specimen(bool black_and_white = false) {
  cv::Mat1b image(150, 77);
  cv::RNG random(1);
  for (int y = 0; y < image.rows; ++y) {
    for (int x = 0; x < image.cols; ++x)
      image(y, x) = static_cast<std::uint8_t>(17 * (y < 60 ? (x / 9 + y / 7) % 16 : random.uniform(0, 16)));
  }
  return black_and_white ? cv::Mat1b(image > 127) : image;
}

/// As ImageMagick saves it.
std::string saved(const std::string& pnm, const std::string& format, const std::string& options) {
  const TemporaryFolder folder;
  write_file(folder / "image.src", pnm);
  std::vector<std::string> command{"mogrify"};
  std::istringstream words(options);
  for (std::string word; words >> word;) command.push_back(word);
  command.insert(command.end(), {"-format", format, folder / "image.src"});
  BOOST_REQUIRE(run_program(command, {}, Millis{60'000}).status == 0);
  return read_file(folder / ("image." + format));
}

std::string saved(const cv::Mat1b& image, const std::string& format, const std::string& options) {
  return saved("P5 " + std::to_string(image.cols) + " " + std::to_string(image.rows) + " 255\n" +
                   std::string(image.begin(), image.end()),
               format, options);
}

double worst_error(const std::string& file, const cv::Mat1b& wanted) {
  const cv::Mat1b image = decode_image(file, "f");
  return image.size() == wanted.size() ? cv::norm(image, wanted, cv::NORM_INF) : 999;
}

struct Kind {
  std::string format;
  std::string options;
  int loss = 0;  // What the format itself may lose, in grey levels.
};

const std::vector<Kind> grey_kinds{
    {"png", "-define png:color-type=0 -define png:bit-depth=8 -quality 95"},
    {"png", "-define png:color-type=0 -define png:bit-depth=4"},
    {"png", "-define png:color-type=0 -define png:bit-depth=16 -depth 16"},
    {"png", "-alpha on -define png:color-type=4 -define png:bit-depth=8 -quality 95"},
    {"png24", "-quality 95"},
    {"png24", "-interlace PNG"},
    {"png32", "-quality 95"},
    {"png48", ""},
    {"png64", ""},
    {"png8", ""},
    {"jpg", "-quality 100", 2},
    {"jpg", "-quality 100 -type TrueColor -interlace JPEG", 2},
    {"jpg", "-quality 100 -colorspace sRGB -colorspace CMYK", 4},
    {"tif", "-compress None -depth 8 -define tiff:rows-per-strip=7"},
    {"tif", "-compress LZW -depth 16 -define tiff:endian=msb"},
    {"tif", "-compress Zip -type TrueColorAlpha -depth 8 -define tiff:tile-geometry=32x48"},
    {"tif", "-compress RLE -type Palette"},
    {"tif", "-type TrueColor -depth 16 -interlace Plane"},
    {"tif", "-compress JPEG -quality 100 -type TrueColor -depth 8", 2},
    {"tiff64", "-depth 8"},
    {"bmp", "-type TrueColor"},
    {"bmp", "-type TrueColorAlpha"},
    {"bmp", "-type TrueColor -define bmp:subtype=RGB565", 8},
    {"bmp3", "-type Palette -compress None"},
    {"bmp3", "-type Palette -compress RLE"},
    {"bmp2", "-type Palette"},
    {"pgm", "-depth 16"},
    {"pgm", "-depth 4"},
    {"pgm", "-compress None -comment scanned"},
    {"ppm", "-depth 8"},
    {"ppm", "-depth 16 -compress None"},
    {"pam", "-type TrueColorAlpha -depth 8"}};

const std::vector<Kind> one_bit_kinds{{"png", "-define png:color-type=0 -define png:bit-depth=1"},
                                      {"tif", "-type Bilevel -compress Group4"},
                                      {"tif", "-type Bilevel -depth 1 -define quantum:polarity=min-is-black"},
                                      {"bmp3", "-type Bilevel"},
                                      {"pbm", ""},
                                      {"pbm", "-compress None"}};

std::string exif_block(char orientation) {
  return "MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0"s + orientation + std::string(6, '\0');
}

std::string with_png_chunk(const std::string& png, const std::string& type_and_body) {
  const auto four_bytes = [](std::size_t value) {
    return std::string{char(value >> 24U), char(value >> 16U), char(value >> 8U), char(value)};
  };
  constexpr std::size_t after_header = 33;
  return png.substr(0, after_header) + four_bytes(type_and_body.size() - 4) + type_and_body +
         four_bytes(libdeflate_crc32(0, type_and_body.data(), type_and_body.size())) + png.substr(after_header);
}

}  // namespace

BOOST_AUTO_TEST_CASE(every_kind_that_imagemagick_saves_gives_the_same_greys_and_survives_damage) {
  std::mt19937 random(1);
  for (const bool one_bit : {false, true}) {
    for (const Kind& kind : one_bit ? one_bit_kinds : grey_kinds) {
      BOOST_TEST_CONTEXT(kind.format << " " << kind.options) {
        const std::string file = saved(specimen(one_bit), kind.format, kind.options);
        BOOST_TEST(worst_error(file, specimen(one_bit)) <= kind.loss);
        CHECK_CONTAINS(error_of([&] { decode_image(file.substr(0, file.size() / 2), "f"); }), "f: cannot be read");
        for (int i = 0; i < 20; ++i) {
          std::string damaged = file;
          damaged[random() % (i % 2 == 0 ? 64 : file.size())] = static_cast<char>(random());
          BOOST_CHECK_NO_THROW(error_of([&] { decode_image(damaged, "f"); }));
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(colours_become_their_luma_and_what_is_transparent_is_white) {
  // Red, green and blue by ITU-R BT.601; then black that is wholly and 80% transparent.
  const std::string pam = "P7\nWIDTH 5\nHEIGHT 1\nDEPTH 4\nMAXVAL 255\nTUPLTYPE RGB_ALPHA\nENDHDR\n" +
                          from_hex("ff0000ff 00ff00ff 0000ffff 00000000 00000033").value();
  const cv::Mat1b wanted = (cv::Mat1b(1, 5) << 76, 150, 29, 255, 204);
  BOOST_TEST(worst_error(pam, wanted) == 0);
  for (const std::string format : {"png", "png32", "png64", "tif", "bmp"})
    BOOST_TEST(worst_error(saved(pam, format, ""), wanted) <= 1, format);
}

BOOST_AUTO_TEST_CASE(a_bmp_in_runs_of_nibbles_is_read) {
  // Five by two: a run of three, a jump of one, and a run of one; then five pixels as they are.
  const std::string file = from_hex(
                               "424d 00000000 00000000 3e000000 28000000 05000000 02000000 0100 0400 02000000 00000000"
                               "00000000 00000000 02000000 00000000 00000000 ffffff00"
                               "0310 00020100 0110 0000 0005 011010 00 0001")
                               .value();
  BOOST_TEST(worst_error(file, (cv::Mat1b(2, 5) << 0, 255, 255, 0, 255, 255, 0, 255, 0, 255)) == 0);
}

BOOST_AUTO_TEST_CASE(all_eight_orientations_are_undone) {
  // Each tag, and what turns an upright image into one that needs it.
  const std::vector<std::pair<std::string, std::string>> tags{{"TopLeft", ""},
                                                              {"TopRight", "-flop"},
                                                              {"BottomRight", "-rotate 180"},
                                                              {"BottomLeft", "-flip"},
                                                              {"LeftTop", "-transpose"},
                                                              {"RightTop", "-rotate 270"},
                                                              {"RightBottom", "-transverse"},
                                                              {"LeftBottom", "-rotate 90"}};
  for (std::size_t i = 0; i < tags.size(); ++i) {
    const auto& [tag, turn] = tags[i];
    const std::string options = std::string(turn).append(" +repage -define tiff:rows-per-strip=8 -orient ").append(tag);
    const std::string tiff = saved(specimen(), "tif", options);
    BOOST_TEST(worst_error(tiff, specimen()) == 0, tag);
    const cv::Mat1b stored = decode_image(saved(specimen(), "pgm", turn), "f");
    const std::string exif = exif_block(static_cast<char>(i + 1));
    BOOST_TEST(worst_error(with_png_chunk(encode_png(stored), "eXIf" + exif), specimen()) == 0, tag);
    const std::string jpeg = encode_jpeg(stored, 100).insert(2, "\xff\xe1\0\x22"s + "Exif\0\0"s + exif);
    BOOST_TEST(worst_error(jpeg, specimen()) <= 2, tag);
  }
}

BOOST_AUTO_TEST_CASE(a_wrong_resolution_is_ignored_and_oblong_pixels_are_named) {
  for (const std::string format : {"png", "jpg", "tif", "bmp"}) {
    BOOST_TEST_CONTEXT(format) {
      BOOST_TEST(worst_error(saved(specimen(), format, "-quality 100 -units PixelsPerInch -density 72"), specimen()) <=
                 2);
      const std::string oblong = saved(specimen(), format, "-units PixelsPerInch -density 600x300");
      CHECK_CONTAINS(error_of([&] { decode_image(oblong, "f"); }),
                     "f: says that its pixels are not square, but 2 times");
    }
  }
}

BOOST_AUTO_TEST_CASE(other_formats_and_giant_images_are_refused_by_name) {
  const auto refusal = [](const std::string& file) { return error_of([&] { decode_image(file, "f"); }); };
  CHECK_CONTAINS(refusal("%PDF-1.4\n"), "f: is a PDF; a PNG");
  CHECK_CONTAINS(refusal("\0\0\0\030ftypheic"s), "f: is a HEIC");
  CHECK_CONTAINS(refusal(saved(specimen(), "gif", "")), "f: is a GIF");
  const std::string limit = "size of 60000 by 60000 is outside the limit of 300 megapixels";
  CHECK_CONTAINS(refusal(with_png_chunk(encode_png(specimen()), "IHDR\0\0\xea\x60\0\0\xea\x60\x08\0\0\0\0"s)), limit);
  CHECK_CONTAINS(refusal(saved(specimen(), "bmp", "").replace(18, 8, "\x60\xea\0\0\x60\xea\0\0"s)), limit);
  std::string jpeg = encode_jpeg(specimen(), 90);
  CHECK_CONTAINS(refusal(jpeg.replace(jpeg.find("\xff\xc0") + 5, 4, "\xea\x60\xea\x60")), limit);
  CHECK_CONTAINS(refusal("P4 60000 60000\n"), limit);
}

BOOST_AUTO_TEST_SUITE_END()
