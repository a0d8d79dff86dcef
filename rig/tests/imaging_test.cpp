#include <opencv2/calib3d.hpp>
#include <opencv2/imgproc.hpp>
#include <thread>

#include "reference/input/file.hpp"
#include "reference/tests/support.hpp"
#include "rig/capture/camera.hpp"
#include "rig/capture/image_file.hpp"

using namespace dotproof;
using namespace dotproof::rig;
using namespace std::chrono_literals;

namespace {

/// A mark on noisy paper.
cv::Mat1b view(int x) {
  cv::Mat1b frame(120, 200);
  cv::randn(frame, 210, 2);
  frame(cv::Rect(x, 40, 30, 30)) = 40;
  return frame;
}

int mark_in(const cv::Mat1b& frame) {
  return cv::boundingRect(cv::Mat(frame < 100)).x;
}

template <typename Action>
std::string trouble_of(Action action) {
  try {
    action();
  } catch (const CaptureError& error) {
    return error.what();
  }
  return "(no error)";
}

struct Desk {
  Desk() {
    write_file(folder / "dll.conf", "pnm\ntest\n");
    setenv("SANE_CONFIG_DIR", (folder / "").c_str(), 1);
  }
  [[nodiscard]] std::unique_ptr<CaptureDevice> open(const std::string& uri) const {
    return CaptureAddress::parse(uri, folder / "").open();
  }
  [[nodiscard]] std::unique_ptr<CaptureDevice> scanner_of(const std::string& file, const std::string& more = "") const {
    write_file(folder / "page.pnm", file);
    return open("sane://pnm:0?filename=" + (folder / "page.pnm").string() + more);
  }

  TemporaryFolder folder;
};

/// A flat picture as a camera with barrel distortion sees it, by OpenCV's own inverse of the lens.
cv::Mat1b photograph(const cv::Mat1b& flat, cv::Point2d centre, double scale, double degrees) {
  const cv::Size size{800, 600};
  cv::Mat2f pixels(size);
  pixels.forEach([](cv::Vec2f& at, const int* index) { at = cv::Vec2f(cv::Vec2i(index[1], index[0])); });
  const cv::Matx33d camera(900, 0, 410, 0, 900, 290, 0, 0, 1);
  cv::Mat ideal;
  cv::undistortPoints(pixels.reshape(2, size.area()), ideal, camera, cv::Vec4d(-0.25, 0, 0, 0), cv::noArray(), camera);
  cv::Mat1d placing = cv::getRotationMatrix2D(centre, degrees, 1 / scale);
  placing(0, 2) += flat.cols / 2.0 - centre.x;
  placing(1, 2) += flat.rows / 2.0 - centre.y;
  cv::transform(ideal, ideal, placing);
  cv::Mat1b soft;
  cv::GaussianBlur(flat, soft, {}, 0.7 / scale);
  cv::Mat1b picture;
  cv::remap(soft, picture, ideal.reshape(2, size.height), cv::noArray(), cv::INTER_LINEAR, cv::BORDER_CONSTANT, 255);
  return picture;
}

/// How far the board's corners are, at worst, from where a straight view of a flat grid would have them.
double crookedness(const cv::Mat1b& picture) {
  const std::vector<cv::Point2f> corners = find_board(picture).value();
  std::vector<cv::Point2f> grid;
  for (int row = 0; row < 6; ++row) {
    for (int column = 0; column < 9; ++column) grid.emplace_back(column, row);
  }
  cv::perspectiveTransform(grid, grid, cv::findHomography(grid, corners));
  return cv::norm(grid, corners, cv::NORM_INF);
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(imaging_test, Desk)

BOOST_AUTO_TEST_CASE(a_camera_drops_queued_frames_and_waits_until_the_paper_is_still) {
  // Four frames of the last label have waited in the queue. The next one creeps a pixel a frame, and then rests.
  int count = 0;
  const auto frames = [&count] { return view(++count <= 4 ? 10 : std::min(50 + count, 90)); };
  BOOST_TEST(mark_in(watch_frames(frames, 30s, 0ms)->next().value().image) == 90);
}

BOOST_AUTO_TEST_CASE(a_picture_that_has_not_changed_is_stale_and_one_that_never_rests_is_an_error) {
  const std::unique_ptr<CaptureDevice> frozen = watch_frames([] { return view(10); }, 50ms, 0ms);
  frozen->get_ready();
  BOOST_TEST(frozen->next().value().stale);
  int count = 0;
  CHECK_CONTAINS(trouble_of([&] { watch_frames([&count] { return view(++count % 100); }, 50ms, 0ms)->next(); }),
                 "did not come to rest");
  CHECK_CONTAINS(trouble_of([&] { open("camera://gone")->next(); }), "gone is not there");
}

BOOST_AUTO_TEST_CASE(a_calibration_straightens_a_lens_and_evens_the_light) {
  const cv::Mat1b board = draw_board();
  std::vector<std::vector<cv::Point2f>> views;
  for (const cv::Point2d at : {cv::Point2d(400, 300), {190, 140}, {610, 140}, {190, 460}, {610, 460}})
    views.push_back(find_board(photograph(board, at, 0.3, at.x / 100)).value());
  cv::Mat1b blank(600, 800);
  blank.forEach([](std::uint8_t& grey, const int* at) { grey = static_cast<std::uint8_t>(230 - at[1] / 10); });
  Calibration{blank.size(), fit_lens(views, blank.size()), measure_light(blank)}.save(folder / "lens");
  const Calibration calibration = Calibration::load(folder / "lens");
  const cv::Mat1b unseen = photograph(board, {400, 300}, 0.58, -3);
  BOOST_TEST(crookedness(unseen) > 2);
  BOOST_TEST(crookedness(calibration.corrected(unseen)) < 0.3);
  const cv::Mat1b even = calibration.corrected(blank);
  BOOST_TEST(cv::norm(even, cv::Mat1b(even.size(), 230), cv::NORM_INF) <= 3);
  CHECK_CONTAINS(trouble_of([&] { return calibration.corrected(view(0)); }), "the calibration is for 800 by 600");
  CHECK_CONTAINS(error_of([&] { fit_lens(std::vector(3, views[0]), blank.size()); }), "near the corners");
  CHECK_CONTAINS(error_of([&] { measure_light(unseen); }), "blank paper must fill");
}

BOOST_AUTO_TEST_CASE(sane_gives_line_art_grey_and_colour_as_grey) {
  const auto pixels = [this](const std::string& file) {
    const cv::Mat1b image = scanner_of(file)->next().value().image;
    return std::vector<int>(image.begin(), image.end());
  };
  BOOST_TEST(pixels("P4\n3 2\n\xa0\x40") == (std::vector{0, 255, 0, 255, 0, 255}));
  BOOST_TEST(pixels("P5\n2 1\n255\n\x10\x80") == (std::vector{16, 128}));
  BOOST_TEST(pixels("P6\n2 1\n255\n\x40\x40\x40\xff\xff\x01") == (std::vector{64, 226}));  // Rec. 601
}

BOOST_AUTO_TEST_CASE(a_scanners_troubles_are_named) {
  const std::string page = "P5\n2 2\n255\nabcd";
  for (const auto& [file, options, cause] :
       std::vector<std::array<std::string, 3>>{{page, "&status-jammed=yes", "jammed"},
                                               {page, "&status-coveropen=yes", "cover is open"},
                                               {page, "&status-ioerror=yes", "I/O"},
                                               {page, "&brigthness=3", "did you mean \"brightness\"?"},
                                               {page, "&feeder=yes", "has no feeder"},
                                               {"P5\n2 2\n255\nab", "", "1 lines where 2 were announced"}}) {
    CHECK_CONTAINS(trouble_of([this, &file = file, &options = options] { scanner_of(file, options)->next(); }), cause);
  }
  BOOST_TEST(!scanner_of(page, "&status-nodocs=yes")->next());
  CHECK_CONTAINS(trouble_of([this] { open("sane://pnm")->next(); }), "name one of pnm:0, pnm:1");
}

BOOST_AUTO_TEST_CASE(a_feeder_gives_its_ten_pages_whole_however_they_are_read) {
  // The test backend's bed is 200 mm a side: 393 pixels at 50 dpi.
  const std::unique_ptr<CaptureDevice> feeder = open("sane://test:0?dpi=50&feeder=yes&depth=16&ppl-loss=3");
  int pages = 0;
  for (; const std::optional<Capture> page = feeder->next(); ++pages)
    BOOST_TEST((page->image.size() == cv::Size(390, 393) && !page->stale), page->image.size());
  BOOST_TEST(pages == 10);
  const std::unique_ptr<CaptureDevice> hand = open("sane://test:1?dpi=50&hand-scanner=yes&mode=Color&three-pass=yes");
  BOOST_TEST(!hand->next().value().stale);
  BOOST_TEST(hand->next().value().stale);
}

BOOST_AUTO_TEST_CASE(a_scanner_or_a_command_that_hangs_is_killed) {
  CHECK_CONTAINS(trouble_of([this] { open("sane://test:0?wait=1&read-delay=yes&read-delay-duration=200000")->next(); }),
                 "did not answer in time");
  CHECK_CONTAINS(trouble_of([this] { open("command://sleep?arg=900&wait=1")->next(); }), "did not finish in time");
}

BOOST_AUTO_TEST_CASE(a_folder_gives_each_new_file_once_it_is_whole) {
  const std::string png = encode_png(cv::Mat(view(70)));
  write_file(folder / "in/old.png", encode_png(cv::Mat(view(10))));
  const std::unique_ptr<CaptureDevice> device = open("folder://in?wait=30&lead=up");
  device->get_ready();
  write_file(folder / "in/notes.txt", "no image");
  write_file(folder / "in/new.PNG", png.substr(0, 900));
  BOOST_TEST(!device->left_over());
  const std::jthread writer([&] {
    std::this_thread::sleep_for(300ms);
    write_file(folder / "in/new.PNG", png);
  });
  const Capture capture = device->next().value();
  BOOST_TEST((mark_in(capture.image) == 70 && capture.leading_edge_up));
  BOOST_TEST(!device->left_over());
  BOOST_TEST(exists(folder / "in/old.png"));
}

BOOST_AUTO_TEST_SUITE_END()
