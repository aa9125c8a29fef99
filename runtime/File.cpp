// Opens, fills, flushes, positions and closes files, on descriptors and without stdio's buffers.
#include "runtime/File.h"

#include "runtime/Failure.h"
#include "runtime/Heap.h"
#include "runtime/Program.h"
#include "runtime/Strings.h"

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <fcntl.h>
#include <new>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

namespace salc::runtime {
namespace {

using std::size_t;

File standardInput = {.canRead = true, .descriptor = STDIN_FILENO, .name = "standard input"};
/// It heads the ring, and stays in it when closed. The other files are pointer-free blocks, so the
/// ring does not keep them alive.
File standardOutput = {.canWrite = true,
                       .descriptor = STDOUT_FILENO,
                       .name = "standard output",
                       .older = &standardOutput,
                       .newer = &standardOutput};

/// Files that the program has dropped are closed when this many are open.
constexpr size_t fewestBeforeTidying = 128;
size_t tidyingPoint = fewestBeforeTidying;
size_t openFiles = 0;

template <typename Visitor>
void forEachOpenFile(Visitor visit) {
  File *file = &standardOutput;
  do {
    visit(*file);
    file = file->newer;
  } while (file != &standardOutput);
}

File &requireOpen(const Site *site, File *file, const char *verb) {
  if (file == nullptr)
    fail(site, "cannot %s nullfile (open and create give nullfile when they fail)", verb);
  if (file->descriptor < 0)
    fail(site, "cannot %s %s: it has been closed", verb, file->name);
  return *file;
}

char *resizeBuffer(const Site *site, char *buffer, size_t size) {
  auto *resized = static_cast<char *>(std::realloc(buffer, size));
  if (resized == nullptr)
    failOutOfMemory(site, size);
  return resized;
}

bool isReady(int descriptor, short event, int milliseconds) {
  pollfd request = {descriptor, event, 0};
  return poll(&request, 1, milliseconds) > 0;
}

/// After a failed read or write: whether to try again, having waited if the descriptor does not.
bool shouldRetry(int descriptor, short event) {
  if (errno != EAGAIN)
    return errno == EINTR;
  isReady(descriptor, event, -1);
  return true;
}

/// Writes out the buffer, and keeps whatever would not go. Gives 0 or the error.
int drain(File &file) {
  if (file.delivery == Delivery::ThroughStdio)
    return std::fflush(stdout) == 0 ? 0 : errno;
  std::string_view rest(file.writeBuffer, file.writeNext);
  const size_t count = rest.size();
  file.isBeingFlushed = true;
  const int error = writeToDescriptor(file.descriptor, rest);
  file.position += static_cast<std::int64_t>(count - rest.size());
  file.writeNext = std::copy(rest.begin(), rest.end(), file.writeBuffer);
  file.writeEnd = file.writeNext;
  std::atomic_signal_fence(std::memory_order_release);
  file.isBeingFlushed = false;
  return error;
}

void checkWrite(const Site *site, File &file, int error) {
  if (error == 0)
    return;
  file.writeNext = file.writeEnd = file.writeBuffer;
  if (error != EPIPE)
    fail(site != nullptr ? site : file.firstUnwritten, "cannot write to %s: %s", file.name,
         std::strerror(error));
  if (!hasFailed())
    endAtClosedPipe();
}

void flushFile(const Site *site, File &file) { checkWrite(site, file, drain(file)); }

/// So that a prompt is seen before the program waits for its answer.
void flushPrompts(const Site *site) {
  flushFile(site, standardOutput);
  if (SALRT(output) != nullptr)
    flushFile(site, *SALRT(output));
}

/// Moves the descriptor and drops the bytes that were read ahead.
bool reposition(File &file, std::int64_t offset, int origin) {
  if (origin == SEEK_CUR)
    offset -= static_cast<std::int64_t>(file.unread());
  const off_t position = lseek(file.descriptor, offset, origin);
  if (position < 0)
    return false;
  file.position = position;
  file.readNext = file.readEnd = file.readBuffer;
  file.hasEnded = false;
  return true;
}

void prepareToRead(const Site *site, File &file) {
  const size_t kept = file.unread();
  if (file.readBuffer == nullptr) {
    const off_t position = lseek(file.descriptor, 0, SEEK_CUR);
    file.isStream = position < 0;
    file.position = std::max<off_t>(position, 0);
  } else if (file.readNext != file.readBuffer) {
    std::memmove(file.readBuffer, file.readNext, kept);
  }
  if (kept == file.readCapacity) {
    if (kept > INT32_MAX)
      fail(site, "cannot read %s: an item is longer than maxint bytes", file.name);
    file.readCapacity = std::max(fileBufferSize, 2 * kept);
    file.readBuffer = resizeBuffer(site, file.readBuffer, file.readCapacity);
  }
  file.readNext = file.readBuffer;
  file.readEnd = file.readBuffer + kept;
}

void closeFile(const Site *site, File &file) {
  flushFile(site, file);
  if (&file != &standardInput && &file != &standardOutput) {
    file.older->newer = file.newer;
    file.newer->older = file.older;
    --openFiles;
    setFinaliser(&file, nullptr);
  }
  std::free(file.readBuffer);
  std::free(file.writeBuffer);
  const int error = close(file.descriptor) == 0 || errno == EINTR || !file.canWrite ? 0 : errno;
  file = {.name = file.name,
          .firstUnwritten = file.firstUnwritten,
          .older = file.older,
          .newer = file.newer};
  checkWrite(site, file, error);
}

void closeDroppedFiles() {
  finaliseGarbage();
  tidyingPoint = std::max(fewestBeforeTidying, 2 * openFiles);
}

/// The descriptor of the standard stream that has this path, or -1.
int standardStreamAt(std::string_view path) {
  constexpr std::string_view paths[] = {"/dev/stdin", "/dev/stdout", "/dev/stderr"};
  const auto *found = std::ranges::find(paths, path);
  return found != std::end(paths) ? static_cast<int>(found - paths) : -1;
}

int duplicate(int descriptor) { return fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1); }

int openDescriptor(const char *path, int flags, mode_t permissions) {
  // Opening it afresh would overwrite the start of a log, and would fail on a socket.
  if (const int stream = standardStreamAt(path); stream >= 0)
    return duplicate(stream);
  const int descriptor = open(path, flags | O_CLOEXEC | O_NOCTTY, permissions);
  if (descriptor < 0)
    return -1;
  struct stat status = {};
  const bool isFolder = fstat(descriptor, &status) == 0 && S_ISDIR(status.st_mode);
  if (!isFolder && descriptor > STDERR_FILENO)
    return descriptor;
  // In the place of a closed standard stream, the file would receive what was meant for that.
  const int moved = isFolder ? -1 : duplicate(descriptor);
  close(descriptor);
  return moved;
}

File *openFile(const Site *site, const String &name, int flags, mode_t permissions) {
  const char *path = toCString(site, name);
  if (path == nullptr)
    return nullptr;
  if (openFiles >= tidyingPoint)
    closeDroppedFiles();
  errno = 0;
  int descriptor = openDescriptor(path, flags, permissions);
  if (descriptor < 0 && (errno == EMFILE || errno == ENFILE)) {
    closeDroppedFiles();
    descriptor = openDescriptor(path, flags, permissions);
  }
  if (descriptor < 0)
    return nullptr;

  const Quoted quoted(view(name));
  const size_t nameSize = std::strlen(quoted.text()) + 1;
  auto *file = new (allocatePointerFree(site, sizeof(File) + nameSize)) File;
  file->name =
      static_cast<char *>(std::memcpy(static_cast<void *>(file + 1), quoted.text(), nameSize));
  file->descriptor = descriptor;
  file->canRead = (flags & O_ACCMODE) != O_WRONLY;
  file->canWrite = (flags & O_ACCMODE) != O_RDONLY;
  if (standardStreamAt(view(name)) == STDERR_FILENO)
    file->delivery = Delivery::EachItem;
  file->older = standardOutput.older;
  file->newer = &standardOutput;
  file->older->newer = file->newer->older = file;
  ++openFiles;
  setFinaliser(file,
               [](void *dropped, void *) { closeFile(nullptr, *static_cast<File *>(dropped)); });
  return file;
}

} // namespace

File *SALRT(input) = &standardInput;
File *SALRT(output) = &standardOutput;

int writeToDescriptor(int descriptor, std::string_view &bytes) {
  while (!bytes.empty()) {
    const ssize_t count = write(descriptor, bytes.data(), bytes.size());
    if (count >= 0)
      bytes.remove_prefix(count);
    else if (!shouldRetry(descriptor, POLLOUT))
      return errno;
  }
  return 0;
}

bool readMore(const Site *site, File *handle) {
  File &file = requireOpen(site, handle, "read from");
  if (!file.canRead)
    fail(site, "cannot read from %s: it is open only for writing", file.name);
  if (file.hasEnded)
    return false;
  flushFile(site, file);
  prepareToRead(site, file);
  if (file.isStream)
    flushPrompts(site);

  const size_t kept = file.unread();
  ssize_t count = 0;
  while ((count = read(file.descriptor, file.readBuffer + kept, file.readCapacity - kept)) < 0)
    if (!shouldRetry(file.descriptor, POLLIN))
      fail(site, "cannot read from %s: %s", file.name, std::strerror(errno));
  file.readEnd += count;
  file.position += count;
  file.hasEnded = count == 0 && file.isStream;
  return count != 0;
}

void makeRoom(const Site *site, File *handle) {
  File &file = requireOpen(site, handle, "write to");
  if (!file.canWrite)
    fail(site, "cannot write to %s: it is open only for reading", file.name);
  if (file.writeBuffer == nullptr) {
    file.writeNext = file.writeBuffer = resizeBuffer(site, nullptr, fileBufferSize);
    if (&file == &standardOutput && sharesOutputWithC())
      file.delivery = Delivery::ThroughStdio;
    else if (isatty(file.descriptor) != 0)
      file.delivery = Delivery::EachItem;
  }
  if (file.delivery == Delivery::ThroughStdio)
    deliver(site, file);
  else
    flushFile(site, file);
  if (file.unread() != 0 && !file.isStream)
    reposition(file, 0, SEEK_CUR);
  file.writeEnd = file.writeBuffer + fileBufferSize;
  file.firstUnwritten = site;
}

void deliver(const Site *site, File &file) {
  if (file.delivery == Delivery::ThroughStdio) {
    static const bool isTerminal = isatty(file.descriptor) != 0;
    const size_t count = file.writeNext - file.writeBuffer;
    file.writeNext = file.writeBuffer;
    file.firstUnwritten = site;
    checkWrite(site, file, std::fwrite(file.writeBuffer, 1, count, stdout) == count ? 0 : errno);
    if (!isTerminal)
      return;
  }
  // Both may lead to one place, where the earlier output should come first.
  flushFile(site, standardOutput);
  flushFile(site, file);
}

void flushAllFiles(const Site *site) {
  forEachOpenFile([&](File &file) { flushFile(site, file); });
  std::fflush(nullptr);
}

void tryToFlushAllFiles() {
  forEachOpenFile(drain);
  std::fflush(nullptr);
}

void rescueOutput() {
  forEachOpenFile([](File &file) {
    if (!file.isBeingFlushed && file.delivery != Delivery::ThroughStdio)
      drain(file);
  });
}

File *SALRT(open)(const Site *site, const String *name, int32_t mode) {
  constexpr int flags[] = {O_RDONLY, O_WRONLY, O_RDWR};
  return mode >= 0 && mode < std::ssize(flags) ? openFile(site, *name, flags[mode], 0) : nullptr;
}

File *SALRT(create)(const Site *site, const String *name, int32_t permissions) {
  return openFile(site, *name, O_WRONLY | O_CREAT | O_TRUNC, permissions & ALLPERMS);
}

void SALRT(close)(const Site *site, File *file) {
  closeFile(site, requireOpen(site, file, "close"));
}

void SALRT(flush)(const Site *site, File *handle) {
  File &file = requireOpen(site, handle, "flush");
  if (!file.canWrite)
    fail(site, "cannot flush %s: it is open only for reading", file.name);
  flushFile(site, file);
}

void SALRT(seek)(const Site *site, File *handle, int32_t offset, int32_t origin) {
  constexpr int origins[] = {SEEK_SET, SEEK_CUR, SEEK_END};
  constexpr const char *originNames[] = {"the start", "here", "the end"};
  File &file = requireOpen(site, handle, "seek in");
  if (origin < 0 || origin >= std::ssize(origins))
    fail(site, "seek counts from 0 (the start), 1 (here) or 2 (the end), not from %d", origin);
  flushFile(site, file);
  if (!reposition(file, offset, origins[origin]))
    fail(site, "cannot seek in %s to %d from %s: %s", file.name, offset, originNames[origin],
         errno == EINVAL ? "that is before its start" : std::strerror(errno));
}

bool SALRT(input_pending)(const Site *site) {
  File *file = SALRT(input);
  if (file != nullptr && file->canRead && file->unread() == 0 && !file->hasEnded &&
      !isReady(file->descriptor, POLLIN, 0)) {
    flushPrompts(site);
    return false;
  }
  // Reading would not wait, if only because it is an error.
  if (file == nullptr || !file->canRead)
    readMore(site, file);
  return true;
}

} // namespace salc::runtime
