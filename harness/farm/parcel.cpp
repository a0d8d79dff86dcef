#include "harness/farm/parcel.hpp"

#include <fmt/core.h>

#include <fstream>

#include "harness/farm/protocol.hpp"
#include "harness/run/archive/digest.hpp"
#include "harness/run/archive/durable.hpp"
#include "harness/run/evidence.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "reports/record/json_value.hpp"

namespace dotproof::farm {
namespace {

namespace fs = std::filesystem;
using reports::Json;

bool is_plain_name(const std::string& name) {
  constexpr std::size_t longest = 80;
  return !name.empty() && name.size() <= longest && name.front() != '.' &&
         name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-.") == std::string::npos;
}

void add_chunk(const fs::path& file, std::size_t offset, std::string_view bytes) {
  std::error_code none;
  const std::uintmax_t size = fs::exists(file, none) ? fs::file_size(file) : 0;
  if (offset > size) throw std::runtime_error("a chunk is missing");
  fs::create_directories(file.parent_path(), none);
  std::ofstream out(file, size == 0 ? std::ios::binary : std::ios::binary | std::ios::in);
  out.seekp(static_cast<std::streamoff>(offset)) << bytes << std::flush;
  if (!out) run::fail_to_write(file);
}

}  // namespace

void pack(const Parcel& parcel, std::size_t chunk_size,
          const std::function<void(const std::string&, const std::string&)>& send) {
  const std::string id = unique_id();
  Json list = Json::array();
  const auto add_file = [&](const std::string& name, std::string_view bytes) {
    for (std::size_t offset = 0; offset == 0 || offset < bytes.size(); offset += chunk_size) {
      const std::string_view chunk = bytes.substr(offset, chunk_size);
      const Json head{{"parcel", id}, {"file", list.size()}, {"offset", offset}, {"sha256", run::sha256(chunk)}};
      send(fmt::format("{}\n{}", reports::dump(head), chunk), fmt::format("{}.{}.{}", id, list.size(), offset));
    }
    list.push_back({{"name", name}, {"sha256", run::sha256(bytes)}});
  };
  add_file("record", parcel.record);
  for (const auto& [name, path] : parcel.files) add_file(name, read_file(path));
  send(reports::dump({{"parcel", id}, {"kind", parcel.kind}, {"files", list}}) + "\n", id);
}

void Unpacker::add(std::string_view message, const std::function<void(const Parcel&)>& take) const {
  const std::size_t end = message.find('\n');
  const Json head = Json::parse(message.substr(0, end));
  const fs::path own = folder_ / run::file_name_for(head.at("parcel").get<std::string>());
  if (head.contains("file")) {
    const std::string_view bytes = message.substr(end + 1);
    if (run::sha256(bytes) != head.at("sha256")) throw std::runtime_error("a chunk is damaged");
    return add_chunk(own / std::to_string(head.at("file").get<std::size_t>()), head.at("offset"), bytes);
  }
  // It has been taken before.
  if (std::error_code none; !fs::exists(own, none)) return;
  Parcel parcel{head.at("kind"), ""};
  std::size_t index = 0;
  for (const Json& file : head.at("files")) {
    const std::string name = file.at("name");
    const fs::path path = own / std::to_string(index++);
    if (!is_plain_name(name)) throw std::runtime_error(fmt::format("\"{}\" is no name for a file", printable(name)));
    if (!fs::exists(path) || run::sha256_of_file(path) != file.at("sha256"))
      throw std::runtime_error(name + " is damaged");
    if (index == 1) {
      parcel.record = read_file(path);
    } else {
      parcel.files[name] = path;
    }
  }
  take(parcel);
  fs::remove_all(own);
}

void Unpacker::clear() const {
  fs::remove_all(folder_);
}

}  // namespace dotproof::farm
