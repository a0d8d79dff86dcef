#pragma once

#include <umockdev.h>

#include <functional>

#include "harness/tests/doubles/far_printer.hpp"
#include "harness/tests/shell.hpp"

namespace dotproof {

using Client = UMockdevIoctlClient;
using ClientMemory = std::shared_ptr<UMockdevIoctlData>;

/// Our copy of what a pointer of the client's points to. Changes go back when a call is completed.
inline ClientMemory resolve(UMockdevIoctlData* holder, std::size_t offset, std::size_t length) {
  return {umockdev_ioctl_data_resolve(holder, offset, length, nullptr), [](UMockdevIoctlData* data) {
            if (data != nullptr) g_object_unref(data);
          }};
}

inline ClientMemory argument_of(Client* client, std::size_t length) {
  return resolve(umockdev_ioctl_client_get_arg(client), 0, length);
}

template <typename T>
T& as(const ClientMemory& memory) {
  return *reinterpret_cast<T*>(memory->data);
}

/// A /sys and a /dev of our own making, which the program that the shell starts takes for the machine's.
class Testbed : public Shell {
 public:
  /// Gives the result of an ioctl, or minus its errno. It runs on umockdev's thread.
  using Handler = std::function<int(Client*)>;

  Testbed() { BOOST_REQUIRE_MESSAGE(umockdev_in_mock_environment(), "run this under umockdev-wrapper"); }

  [[nodiscard]] UMockdevTestbed* bed() const { return bed_.get(); }
  void add(const std::string& description) const {
    umockdev_testbed_add_from_string(bed(), description.c_str(), nullptr);
  }

  void handle(const std::string& node, Handler handler) const {
    const Owned<UMockdevIoctlBase> base(umockdev_ioctl_base_new(), &g_object_unref);
    const auto call = +[](UMockdevIoctlBase*, Client* client, gpointer own) -> gboolean {
      const int result = (*static_cast<Handler*>(own))(client);
      umockdev_ioctl_client_complete(client, std::max(result, -1), std::max(-result, 0));
      return TRUE;
    };
    g_signal_connect_data(base.get(), "handle-ioctl", reinterpret_cast<GCallback>(call),
                          new Handler(std::move(handler)),
                          [](gpointer own, GClosure*) { delete static_cast<Handler*>(own); }, {});
    umockdev_testbed_attach_ioctl(bed(), node.c_str(), base.get(), nullptr);
  }

  /// The station's key for SANE's pnm backend, which then scans the printer's last sheets.
  std::string scanner_for(FarPrinter& printer) const {
    printer.on_page(3, [this](const cv::Mat1b& page) { write_file(path("page.pgm"), encode_pgm(page)); });
    return "capture: 'sane://pnm:0?filename=" + path("page.pgm").string() + "'";
  }

  int run_rig(const std::string& out) const { return run({"run", "s.yaml", "--rig", "rig.yaml", "--out", out}); }

 private:
  template <typename T>
  using Owned = std::unique_ptr<T, decltype(&g_object_unref)>;

  Owned<UMockdevTestbed> bed_{umockdev_testbed_new(), &g_object_unref};
};

}  // namespace dotproof
