// A program's files and their buffers.
#pragma once

#include "runtime/Abi.h"

#include <cstddef>
#include <string_view>

namespace salc::runtime {

/// What a file asks for beyond plain buffering.
enum class Delivery : std::uint8_t {
  Buffered,
  EachItem,    // a terminal, or standard error
  ThroughStdio // standard output that C writes to as well
};

/// A file that cannot be read just now has no unread bytes, and one that cannot be written has no
/// room, so a single comparison lets a reader or a writer go ahead.
struct File {
  const char *readNext = nullptr;
  const char *readEnd = nullptr;
  char *writeNext = nullptr;
  char *writeEnd = nullptr;
  Delivery delivery = Delivery::Buffered;

  bool canRead = false;
  bool canWrite = false;
  /// A pipe or a terminal: reading it may wait, and its end is final.
  bool isStream = false;
  bool hasEnded = false;
  volatile bool isBeingFlushed = false;
  /// Negative once the file is closed.
  int descriptor = -1;
  /// As messages show it.
  const char *name = nullptr;

  char *readBuffer = nullptr;
  std::size_t readCapacity = 0;
  /// Where the descriptor stands in the file.
  std::int64_t position = 0;
  char *writeBuffer = nullptr;
  /// The oldest write that is still in the buffer, which takes the blame if the last flush fails.
  const Site *firstUnwritten = nullptr;

  /// The ring of open files.
  File *older = nullptr;
  File *newer = nullptr;

  std::size_t unread() const { return readEnd - readNext; }
  std::size_t room() const { return writeEnd - writeNext; }
};

inline constexpr std::size_t fileBufferSize = std::size_t{64} * 1024;

/// Adds to the unread bytes, which may move. False at the end of the file. It is an error if the
/// file cannot be read.
bool readMore(const Site *, File *);

/// Leaves the file with an empty buffer to write in. It is an error if it cannot be written.
void makeRoom(const Site *, File *);

/// Hands on an item that has just been put in the buffer of a file that is not `Buffered`.
void deliver(const Site *, File &);

void flushAllFiles(const Site *);

/// Keeps what could not be written, so that the next flush reports it.
void tryToFlushAllFiles();

/// The same for a signal handler, which may have interrupted a flush, or stdio.
void rescueOutput();

/// Drops from `bytes` what it writes. Gives 0, or the error that stopped it.
int writeToDescriptor(int descriptor, std::string_view &bytes);

} // namespace salc::runtime
