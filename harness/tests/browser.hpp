#pragma once

#include "harness/tests/shell.hpp"
#include "rig/system/process.hpp"

namespace dotproof {

/// Headless Chromium, driven by its DevTools protocol over a pipe. It can resolve no host.
class Browser {
 public:
  using Json = nlohmann::json;

  Browser()
      : chromium_({"sh", "-c", R"(exec chromium "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1)", "sh", "--headless",
                   "--no-sandbox", "--remote-debugging-pipe", "--disable-gpu", "--disable-background-networking",
                   "--disable-component-update", "--disable-dev-shm-usage", "--no-first-run", "--no-proxy-server",
                   "--host-resolver-rules=MAP * ~NOTFOUND", "--user-data-dir=" + (profile_ / "chromium").string()}) {
    const Json target = call("Target.createTarget", {{"url", "about:blank"}});
    session_ = call("Target.attachToTarget", {{"targetId", target["targetId"]}, {"flatten", true}})["sessionId"];
    for (const std::string domain : {"Page", "Runtime", "Log", "Network"}) call(domain + ".enable");
    resize(1400, 900);
  }

  Json call(const std::string& method, const Json& parameters = Json::object()) {
    Json request{{"id", ++calls_}, {"method", method}, {"params", parameters}};
    if (!session_.empty()) request["sessionId"] = session_;
    chromium_.tell(request.dump() + '\0');
    while (true) {
      const Json message = next_message();
      if (message.value("id", 0) != calls_) continue;
      BOOST_REQUIRE_MESSAGE(message.contains("result"), method << ": " << message);
      return message["result"];
    }
  }

  void resize(int width, int height) {
    call("Emulation.setDeviceMetricsOverride",
         {{"width", width}, {"height", height}, {"deviceScaleFactor", 1}, {"mobile", false}});
  }

  void open(const std::filesystem::path& page, const std::string& state = "") {
    for (const std::string& url : {std::string("about:blank"), "file://" + page.string() + state}) {
      const int before = loads_;
      call("Page.navigate", {{"url", url}});
      while (loads_ == before) next_message();
    }
  }

  /// Once the page has drawn what came before.
  Json value(const std::string& expression) {
    const Json result = call("Runtime.evaluate", {{"expression",
                                                   "new Promise((done) => requestAnimationFrame(() => setTimeout(() => "
                                                   "requestAnimationFrame(done)))).then(() => " +
                                                       expression + ")"},
                                                  {"awaitPromise", true},
                                                  {"returnByValue", true}});
    BOOST_REQUIRE_MESSAGE(!result.contains("exceptionDetails"), expression << ": " << result);
    return result["result"].value("value", Json());
  }

  static std::string element(const std::string& selector) {
    return "document.querySelector(" + Json(selector).dump() + ")";
  }
  std::string text(const std::string& selector) { return value(element(selector) + ".innerText"); }
  int count(const std::string& selector) {
    return value("document.querySelectorAll(" + Json(selector).dump() + ").length");
  }

  /// With the mouse, so that what is hidden or covered cannot be clicked.
  void click(const std::string& selector) {
    const Json box = value("(" + element(selector) + ".scrollIntoView({block: 'center'}), " + element(selector) +
                           ".getClientRects()[0].toJSON())");
    for (const std::string type : {"mousePressed", "mouseReleased"}) {
      call("Input.dispatchMouseEvent", {{"type", type},
                                        {"button", "left"},
                                        {"clickCount", 1},
                                        {"x", box["x"].get<double>() + box["width"].get<double>() / 2},
                                        {"y", box["y"].get<double>() + box["height"].get<double>() / 2}});
    }
  }

  /// A character, or the name of a key.
  void press(const std::string& key) {
    const std::map<std::string, int> codes{{"Tab", 9},  {"Enter", 13},     {"Escape", 27},
                                           {"End", 35}, {"ArrowLeft", 37}, {"ArrowRight", 39}};
    const std::string text = key == "Enter" ? "\r" : key.size() == 1 ? key : "";
    for (const std::string type : {"keyDown", "keyUp"})
      call("Input.dispatchKeyEvent", {{"type", type},
                                      {"key", key},
                                      {"text", text},
                                      {"windowsVirtualKeyCode", codes.contains(key) ? codes.at(key) : 0}});
  }

  /// Errors on the console, dialogs, and requests for anything but a file.
  std::string complaints;
  std::vector<std::string> files_loaded;

 private:
  Json next_message() {
    while (unread_.find('\0') == std::string::npos) {
      const std::string more = chromium_.read(rig::Clock::now() + std::chrono::seconds(120));
      BOOST_REQUIRE_MESSAGE(!more.empty(), "chromium has ended; is it installed?");
      unread_ += more;
    }
    Json message = Json::parse(unread_.c_str(), nullptr, false);
    unread_.erase(0, unread_.find('\0') + 1);
    const std::string event = message.value("method", "");
    loads_ += event == "Page.loadEventFired" ? 1 : 0;
    const std::string url =
        event == "Network.requestWillBeSent" ? message["params"]["request"]["url"].get<std::string>() : "data:";
    if (url.starts_with("file:///")) files_loaded.push_back(url);
    if ((!url.starts_with("file:///") && !url.starts_with("data:")) || event == "Runtime.exceptionThrown" ||
        event == "Runtime.consoleAPICalled" || event == "Page.javascriptDialogOpening" ||
        (event == "Log.entryAdded" && message["params"]["entry"]["level"] != "verbose"))
      complaints += message.dump() + "\n";
    return message;
  }

  TemporaryFolder profile_;
  rig::Process chromium_;
  std::string session_;
  std::string unread_;
  int calls_ = 0;
  int loads_ = 0;
};

}  // namespace dotproof
