// Reads SALGOL_STACK, SALGOL_HEAP and SALGOL_GC_STRESS, and chooses defaults under which a runaway
// program meets its own limit before the kernel kills it.
#include "runtime/Limits.h"

#include "runtime/Failure.h"
#include "runtime/Strings.h"

#include <algorithm>
#include <cinttypes>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <fcntl.h>
#include <span>
#include <strings.h>
#include <sys/resource.h>
#include <sys/sysinfo.h>
#include <unistd.h>

namespace salc::runtime {
namespace {

using std::uint64_t;

constexpr uint64_t defaultStack = (sizeof(void *) >= 8 ? 1024 : 256) * megabyte;
constexpr uint64_t smallestLimit = megabyte;
constexpr uint64_t largestLimit = SIZE_MAX / 4 * 3;
constexpr std::string_view units = "KMGT";

/// Leaves the text in `buffer`, or nothing if the file cannot be read.
void readSmallFile(const char *path, std::span<char> buffer) {
  ssize_t count = 0;
  if (const int descriptor = open(path, O_RDONLY | O_CLOEXEC); descriptor >= 0) {
    count = std::max<ssize_t>(0, read(descriptor, buffer.data(), buffer.size() - 1));
    close(descriptor);
  }
  buffer[count] = '\0';
}

/// The lowest limit on a control group and on the groups that hold it.
uint64_t groupLimit(const char *root, std::string_view group, const char *limitFile) {
  uint64_t lowest = UINT64_MAX;
  for (;;) {
    char path[PATH_MAX];
    std::snprintf(path, sizeof path, "%s%.*s/%s", root, static_cast<int>(group.size()),
                  group.data(), limitFile);
    char text[32];
    readSmallFile(path, text);
    if (isDigit(text[0]))
      lowest = std::min<uint64_t>(lowest, std::strtoull(text, nullptr, 10));
    const std::size_t slash = group.rfind('/');
    if (slash == std::string_view::npos || group.size() == 1)
      return lowest;
    group = {group.data(), slash};
  }
}

uint64_t containerMemory() {
  char groups[4096];
  readSmallFile("/proc/self/cgroup", groups);
  const auto groupAfter = [&](std::string_view mark) -> std::optional<std::string_view> {
    const char *found = std::strstr(groups, mark.data());
    if (found == nullptr)
      return std::nullopt;
    return std::string_view(found + mark.size(), std::strcspn(found + mark.size(), "\n"));
  };
  if (const auto group = groupAfter(":memory:"))
    return groupLimit("/sys/fs/cgroup/memory", *group, "memory.limit_in_bytes");
  if (const auto group = groupAfter("0::"))
    return groupLimit("/sys/fs/cgroup", *group, "memory.max");
  return UINT64_MAX;
}

uint64_t usableMemory() {
  struct sysinfo machine = {};
  if (sysinfo(&machine) != 0)
    return containerMemory();
  return std::min(uint64_t{machine.totalram} * machine.mem_unit, containerMemory());
}

uint64_t addressSpace() {
  uint64_t lowest = UINT64_MAX;
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA})
    if (rlimit limit = {}; getrlimit(resource, &limit) == 0)
      lowest = std::min<uint64_t>(lowest, limit.rlim_cur);
  return lowest;
}

const char *setting(const char *variable) {
  const char *value = std::getenv(variable);
  return value != nullptr && *value != '\0' ? value : nullptr;
}

std::optional<uint64_t> sizeSetting(const char *variable) {
  const char *value = setting(variable);
  if (value == nullptr)
    return std::nullopt;
  const std::optional<uint64_t> size = parseSize(value);
  if (!size)
    fail(nullptr, "%s is %s, which is not a size such as 64M or 2G", variable,
         Quoted(value).text());
  if (*size < smallestLimit)
    fail(nullptr, "%s is %s, but must be at least %s", variable, Quoted(value).text(),
         SizeText(smallestLimit).text());
  return size;
}

bool switchSetting(const char *variable) {
  const char *value = setting(variable);
  if (value == nullptr || std::strcmp(value, "0") == 0)
    return false;
  if (std::strcmp(value, "1") != 0)
    fail(nullptr, "%s is %s, but must be 0 or 1", variable, Quoted(value).text());
  return true;
}

std::size_t withinReach(uint64_t size) { return std::clamp(size, smallestLimit, largestLimit); }

[[gnu::noinline]] Limits readLimits() {
  const std::optional<uint64_t> stack = sizeSetting("SALGOL_STACK");
  const std::optional<uint64_t> heap = sizeSetting("SALGOL_HEAP");
  const uint64_t memory = usableMemory();
  const uint64_t stackShare = std::min({defaultStack, memory / 4, addressSpace() / 4});
  return {.stack = withinReach(stack.value_or(stackShare / megabyte * megabyte)),
          .heap = withinReach(heap.value_or(memory / 2 / megabyte * megabyte)),
          .isStackChosen = stack.has_value(),
          .stressesCollector = switchSetting("SALGOL_GC_STRESS")};
}

} // namespace

const Limits &limits() {
  static Limits values;
  if (values.stack == 0)
    values = readLimits();
  return values;
}

std::optional<uint64_t> parseSize(const char *text) {
  if (!isDigit(*text))
    return std::nullopt;
  char *suffix = nullptr;
  const uint64_t number = std::strtoull(text, &suffix, 10);
  if (*suffix == '\0')
    return number;
  const std::size_t unit = units.find(static_cast<char>(*suffix & ~0x20));
  const char *rest = suffix + 1;
  if (unit == std::string_view::npos ||
      (*rest != '\0' && strcasecmp(rest, "B") != 0 && strcasecmp(rest, "iB") != 0))
    return std::nullopt;
  const std::size_t shift = 10 * (unit + 1);
  return number > UINT64_MAX >> shift ? UINT64_MAX : number << shift;
}

SizeText::SizeText(uint64_t bytes) {
  char unit[2] = "";
  for (const char larger : units) {
    if (bytes == 0 || bytes % 1024 != 0)
      break;
    bytes /= 1024;
    unit[0] = larger;
  }
  std::snprintf(shown, sizeof shown, "%" PRIu64 "%s", bytes, unit);
}

} // namespace salc::runtime
