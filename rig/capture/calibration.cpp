#include "rig/capture/calibration.hpp"

#include <fmt/format.h>

#include <opencv2/calib3d.hpp>
#include <opencv2/imgproc.hpp>

#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/named_file.hpp"
#include "reference/input/values.hpp"
#include "reference/input/yaml.hpp"
#include "rig/capture/capture_device.hpp"
#include "rig/capture/image_file.hpp"
#include "rig/capture/resample.hpp"

namespace dotproof::rig {
namespace {

// Inner corners. With one side odd and one even, the board looks different after a half turn.
constexpr int board_columns = 9;
constexpr int board_rows = 6;
constexpr std::size_t least_boards = 3;
constexpr double most_error_pixels = 1.5;
constexpr double least_reach = 0.6;  // Of the way from the centre to a corner; beyond the boards the fit is a guess.
constexpr int light_side = 128;
constexpr double darkest_share = 0.35;  // Of the brightest part. Beyond that it is no paper, or will be all noise.

std::vector<double> numbers_at(const Yaml& node, std::size_t count) {
  if (node.items().size() != count) node.fail(fmt::format("expected {} numbers", count));
  std::vector<double> numbers;
  for (const Yaml& item : node.items()) {
    const std::optional<double> number = parse_number(item.text());
    if (!number || !std::isfinite(*number)) item.fail("expected a number" + number_advice(item.text()));
    numbers.push_back(*number);
  }
  return numbers;
}

cv::Matx33d camera_matrix(const Lens& lens) {
  return {lens.focal_length.x, 0, lens.centre.x, 0, lens.focal_length.y, lens.centre.y, 0, 0, 1};
}

cv::Point2d distorted(const Lens& lens, cv::Point2d pixel) {
  const auto [k1, k2, p1, p2] = lens.distortion;
  const double x = (pixel.x - lens.centre.x) / lens.focal_length.x;
  const double y = (pixel.y - lens.centre.y) / lens.focal_length.y;
  const double r2 = x * x + y * y;
  const double radial = 1 + k1 * r2 + k2 * r2 * r2;
  return {lens.centre.x + lens.focal_length.x * (x * radial + 2 * p1 * x * y + p2 * (r2 + 2 * x * x)),
          lens.centre.y + lens.focal_length.y * (y * radial + 2 * p2 * x * y + p1 * (r2 + 2 * y * y))};
}

/// Grows a rectangle from the centre until its outline leaves the picture, and then each side by itself.
cv::Rect filled_area(const Lens& lens, cv::Size size) {
  constexpr int steps = 16;
  const auto fits = [&](cv::Rect area) {
    const cv::Rect2d picture(0, 0, size.width - 1, size.height - 1);
    for (int i = 0; i <= steps; ++i) {
      const cv::Point along{area.x + area.width * i / steps, area.y + area.height * i / steps};
      for (const cv::Point at :
           {cv::Point(along.x, area.y), {along.x, area.br().y}, {area.x, along.y}, {area.br().x, along.y}}) {
        if (!picture.contains(distorted(lens, at))) return false;
      }
    }
    return area.width <= 2 * size.width && area.height <= 2 * size.height;
  };
  cv::Rect area(size.width * 3 / 8, size.height * 3 / 8, size.width / 4, size.height / 4);
  const int across = std::max(size.width / 400, 1);
  const int down = std::max(size.height / 400, 1);
  for (bool grew = true; std::exchange(grew, false);) {
    for (const cv::Rect more :
         {cv::Rect(-across, 0, across, 0), {0, 0, across, 0}, {0, -down, 0, down}, {0, 0, 0, down}}) {
      const cv::Rect larger(area.tl() + more.tl(), area.size() + more.size());
      if (!fits(larger)) continue;
      area = larger;
      grew = true;
    }
  }
  return area;
}

}  // namespace

Calibration Calibration::load(const std::filesystem::path& folder) {
  const Yaml root = Yaml::load(find_file(folder, "calibration.yaml"));
  root.allow_keys({"format", "width", "height", "lens", "light"});
  Calibration calibration;
  calibration.size = {root.at("width").integer(1, SHRT_MAX), root.at("height").integer(1, SHRT_MAX)};
  if (const Yaml* light = root.find("light")) calibration.light = read_image(find_file(folder, light->text()));
  if (const Yaml* lens = root.find("lens")) {
    lens->allow_keys({"focal_length", "centre", "distortion"});
    const std::vector<double> focal = numbers_at(lens->at("focal_length"), 2);
    const std::vector<double> centre = numbers_at(lens->at("centre"), 2);
    const std::vector<double> terms = numbers_at(lens->at("distortion"), 4);
    if (std::min(focal[0], focal[1]) < 1) lens->at("focal_length").fail("a focal length is at least 1 pixel");
    calibration.lens = {{focal[0], focal[1]}, {centre[0], centre[1]}, {terms[0], terms[1], terms[2], terms[3]}};
  }
  return calibration;
}

void Calibration::save(const std::filesystem::path& folder) const {
  std::string text = fmt::format("format: 1\nwidth: {}\nheight: {}\n", size.width, size.height);
  if (!light.empty()) {
    write_file(folder / "light.png", encode_png(cv::Mat(light)));
    text += "light: light.png\n";
  }
  if (lens) {
    text +=
        fmt::format("lens:\n  focal_length: [{}, {}]\n  centre: [{}, {}]\n  distortion: [{}]\n", lens->focal_length.x,
                    lens->focal_length.y, lens->centre.x, lens->centre.y, fmt::join(lens->distortion, ", "));
  }
  write_file(folder / "calibration.yaml", text);
}

cv::Mat1b Calibration::corrected(const cv::Mat1b& image) const {
  if (image.size() != size) {
    throw CaptureError(fmt::format("the picture has {} by {} pixels, but the calibration is for {} by {}", image.cols,
                                   image.rows, size.width, size.height));
  }
  cv::Mat1b even;
  if (light.empty()) {
    even = image;
  } else {
    cv::resize(light, even, size, 0, 0, cv::INTER_LINEAR);
    cv::divide(image, even, even, cv::norm(light, cv::NORM_INF));
  }
  if (!lens) return even;
  const cv::Rect area = filled_area(*lens, size);
  const cv::Point2d half{0.5,
                         0.5};  // OpenCV counts from the centre of the first pixel, and resample() from its corner.
  const auto to_source = [&](cv::Point2d at) { return distorted(*lens, at - half + cv::Point2d(area.tl())) + half; };
  return resample(even, area.size(), to_source, 0);
}

cv::Mat1b draw_board() {
  constexpr int square = 120;
  cv::Mat1b board((board_rows + 3) * square, (board_columns + 3) * square, 255);
  for (int row = 0; row <= board_rows; ++row) {
    for (int column = row % 2; column <= board_columns; column += 2)
      board(cv::Rect((column + 1) * square, (row + 1) * square, square, square)) = 0;
  }
  return board;
}

std::optional<std::vector<cv::Point2f>> find_board(const cv::Mat1b& picture) {
  std::vector<cv::Point2f> corners;
  if (!cv::findChessboardCornersSB(picture, {board_columns, board_rows}, corners, cv::CALIB_CB_NORMALIZE_IMAGE))
    return std::nullopt;
  const int window = std::clamp(cvRound(cv::norm(corners[1] - corners[0]) / 4), 2, 15);
  cv::cornerSubPix(picture, corners, {window, window}, {-1, -1}, {cv::TermCriteria::COUNT, 30, 0});
  return corners;
}

Lens fit_lens(const std::vector<std::vector<cv::Point2f>>& boards, cv::Size size) {
  if (boards.size() < least_boards) {
    throw InputError(
        fmt::format("the lens needs at least {} pictures of the board, and has {}", least_boards, boards.size()));
  }
  const cv::Point2f middle = cv::Point2f(cv::Size2f(size)) / 2;
  double reach = 0;
  for (const std::vector<cv::Point2f>& corners : boards) {
    for (const cv::Point2f corner : corners) reach = std::max(reach, cv::norm(corner - middle) / cv::norm(middle));
  }
  if (reach < least_reach) throw InputError("the board must also be shown near the corners of the picture");
  std::vector<cv::Point3f> grid;
  for (int row = 0; row < board_rows; ++row) {
    for (int column = 0; column < board_columns; ++column) grid.emplace_back(column, row, 0);
  }
  // A board that lies flat under the camera cannot tell the focal length, and straightening lines does not need it.
  cv::Mat1d matrix(camera_matrix({{1.0 * size.width, 1.0 * size.width}, middle}));
  cv::Mat1d terms;
  const double error =
      cv::calibrateCamera(std::vector(boards.size(), grid), boards, size, matrix, terms, cv::noArray(), cv::noArray(),
                          cv::CALIB_USE_INTRINSIC_GUESS | cv::CALIB_FIX_ASPECT_RATIO | cv::CALIB_FIX_K3);
  if (!(error <= most_error_pixels)) {
    throw InputError(
        fmt::format("no lens fits these pictures: {:.1f} pixels are left over; the board must be flat", error));
  }
  return {{matrix(0, 0), matrix(1, 1)}, {matrix(0, 2), matrix(1, 2)}, {terms(0), terms(1), terms(2), terms(3)}, error};
}

cv::Mat1b measure_light(const cv::Mat1b& blank) {
  cv::Mat1b light;
  cv::resize(blank, light, {light_side, light_side}, 0, 0, cv::INTER_AREA);
  cv::medianBlur(light, light, 5);  // Specks are not the light's.
  double darkest = 0;
  double brightest = 0;
  cv::minMaxLoc(light, &darkest, &brightest);
  if (darkest <= darkest_share * brightest) throw InputError("blank paper must fill the picture, and be lit all over");
  if (brightest > 253) throw InputError("the paper is overexposed, which hides how the light falls; use less of it");
  return light;
}

}  // namespace dotproof::rig
