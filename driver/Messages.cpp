// Prints errors in the front end's format, with `salc` as the place of those that have none.
#include "driver/Messages.h"

#include "sir/Linkage.h"

#include "llvm/Support/Process.h"

namespace salc::driver {

using llvm::raw_ostream;
using llvm::StringRef;
using llvm::Twine;

namespace {

enum Status : std::uint8_t { Success, BadInput, WrongCall };

/// With no message, it prints nothing.
struct StatusError : llvm::ErrorInfo<StatusError> {
  StatusError(Status status, std::string message) : status(status), message(std::move(message)) {}
  void log(raw_ostream &stream) const override { stream << message; }
  std::error_code convertToErrorCode() const override { return llvm::inconvertibleErrorCode(); }

  Status status;
  std::string message;
  static inline char ID; // NOLINT(readability-identifier-naming): LLVM's name
};

void print(StringRef place, StringRef severity, raw_ostream::Colors colour, const Twine &message) {
  // One write for the whole line keeps it apart from those of other compilers in a parallel build.
  std::string line;
  llvm::raw_string_ostream stream(line);
  stream.enable_colors(llvm::errs().colors_enabled());
  stream.changeColor(raw_ostream::SAVEDCOLOR, /*Bold=*/true)
      << (place.empty() ? "salc" : place) << ": ";
  stream.changeColor(colour, /*Bold=*/true) << severity << ": ";
  stream.resetColor() << message << '\n';
  llvm::errs() << line;
}

void printNote(StringRef place, const Twine &message) {
  print(place, "note", raw_ostream::CYAN, message);
}

} // namespace

llvm::Error usageError(const Twine &message) {
  return llvm::make_error<StatusError>(WrongCall, message.str());
}

llvm::Error reportedError() { return llvm::make_error<StatusError>(BadInput, ""); }

bool terminalWantsColour() {
  return llvm::sys::Process::StandardErrHasColors() &&
         llvm::sys::Process::GetEnv("NO_COLOR").value_or("").empty();
}

void setColour(bool colour) { llvm::errs().enable_colors(colour); }

void warn(const Twine &message) { print("", "warning", raw_ostream::MAGENTA, message); }
void note(const Twine &message) { printNote("", message); }

void printError(StringRef place, const Twine &message) {
  print(place, "error", raw_ostream::RED, message);
}

int report(llvm::Error errors, unsigned limit) {
  Status status = errors ? BadInput : Success;
  unsigned count = 0;
  auto withinLimit = [&] { return ++count <= limit || limit == 0; };
  llvm::handleAllErrors(
      std::move(errors),
      [&](const StatusError &error) {
        status = error.status;
        if (!error.message.empty())
          printError("", error.message);
      },
      [&](const sir::LinkError &error) {
        if (!withinLimit())
          return;
        printError(error.error.place, error.error.text);
        for (const auto &[place, text] : error.notes)
          printNote(place, text);
      },
      [&](const llvm::ErrorInfoBase &error) {
        if (withinLimit())
          printError("", error.message());
      });
  if (limit != 0 && count > limit)
    note("there are " + Twine(count) + " errors in all; -ferror-limit=0 shows them");
  return status;
}

} // namespace salc::driver
