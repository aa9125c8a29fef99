// Interfaces: making them, their text form, and checking them against each other.
#include "sir/Linkage.h"

#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FormatVariadic.h"

namespace salc::sir {

using llvm::formatv;
using llvm::StringRef;

namespace {

constexpr llvm::StringLiteral heading = "salgol 1 ";

StringRef takeWord(StringRef &line) {
  auto [word, rest] = line.split(' ');
  line = rest;
  return word;
}

/// Undoes llvm::printEscapedString.
std::string unescape(StringRef text) {
  std::string result;
  while (!text.empty()) {
    unsigned char byte = text.front();
    text = text.drop_front();
    if (byte == '\\' && !text.consume_front("\\") && text.size() >= 2 &&
        llvm::tryGetHexFromNibbles(text[0], text[1], byte))
      text = text.drop_front(2);
    result += static_cast<char>(byte);
  }
  return result;
}

std::optional<Signature> parseSignature(StringRef line) {
  Signature signature;
  signature.name = takeWord(line);
  if (!llvm::to_integer(takeWord(line), signature.position.line, 10) ||
      !llvm::to_integer(takeWord(line), signature.position.column, 10))
    return std::nullopt;
  std::optional<Type> type = Type::parse(line);
  if (!type || !type->is(Kind::Procedure))
    return std::nullopt;
  signature.type = *type;
  return signature;
}

llvm::Error checkOneProgram(std::span<const Interface> files) {
  const Interface *program = nullptr;
  for (const Interface &file : files) {
    if (file.isLibrary)
      continue;
    if (program)
      return llvm::make_error<LinkError>(
          LinkError::Line{"", formatv("{0} and {1} are both main programs", program->description(),
                                      file.description())},
          std::vector<LinkError::Line>{{"", "compile a library with 'salc -c --library'"}});
    program = &file;
  }
  return llvm::Error::success();
}

/// Everything that the files say of one name.
struct Mentions {
  std::vector<Declaration> definitions;
  std::vector<Declaration> externals;
};

llvm::Error doublyDefined(const Mentions &mentions) {
  Declaration first = mentions.definitions[0];
  Declaration second = mentions.definitions[1];
  const std::string &name = first.signature->name;
  std::vector<LinkError::Line> notes{{first.place(), "the first definition is here"}};
  if (!mentions.externals.empty())
    notes.push_back({mentions.externals[0].place(), formatv("external '{0}' is here", name)});
  return llvm::make_error<LinkError>(
      LinkError::Line{second.place(),
                      formatv("procedure '{0}' is defined twice: as {1} in {2}, and as {3} in {4}",
                              name, first.signature->type.str(), first.file->description(),
                              second.signature->type.str(), second.file->description())},
      std::move(notes));
}

llvm::Error differentlyTyped(Declaration external, Declaration other, StringRef verb) {
  const std::string &name = external.signature->name;
  return llvm::make_error<LinkError>(
      LinkError::Line{external.place(),
                      formatv("external '{0}' has type {1} in {2}, but is {3} with type {4} in {5}",
                              name, external.signature->type.str(), external.file->description(),
                              verb, other.signature->type.str(), other.file->description())},
      std::vector<LinkError::Line>{{other.place(), formatv("'{0}' is {1} here", name, verb)}});
}

/// The procedure that a missing external was most likely meant to name, if there is one.
std::optional<LinkError::Line> nearMiss(StringRef name, std::span<const Interface> files) {
  std::optional<LinkError::Line> note;
  auto least = static_cast<unsigned>(name.size() / 3 + 1);
  for (const Interface &file : files) {
    for (const Signature &procedure : file.procedures) {
      Declaration candidate{&file, &procedure};
      if (procedure.name == name)
        return {{candidate.place(), formatv("'{0}' is declared in the main program, but only a "
                                            "library exports its procedures",
                                            name)}};
      unsigned distance = name.edit_distance_insensitive(procedure.name, true, least);
      if (file.isLibrary && distance < least) {
        least = distance;
        note = {candidate.place(), formatv("did you mean '{0}'?", procedure.name)};
      }
    }
  }
  return note;
}

} // namespace

char LinkError::ID;

void LinkError::log(llvm::raw_ostream &stream) const { stream << error.text; }

std::string Interface::description() const {
  return objectName.empty() ? sourceName : sourceName + " (in " + objectName + ")";
}

std::string Declaration::place() const {
  return formatv("{0}:{1}:{2}", file->sourceName, signature->position.line,
                 signature->position.column);
}

Interface interfaceOf(const Unit &unit) {
  Interface interface;
  interface.sourceName = unit.module->sourceName;
  interface.isLibrary = unit.isLibrary;
  for (const Segment &segment : llvm::drop_begin(unit.module->segments)) {
    if (segment.isExternal || segment.isOuter)
      (segment.isExternal ? interface.externals : interface.procedures)
          .push_back({segment.name, segment.type(), segment.position});
  }
  return interface;
}

std::string print(std::span<const Interface> interfaces) {
  std::string text;
  llvm::raw_string_ostream stream(text);
  auto printAll = [&](StringRef keyword, std::span<const Signature> signatures) {
    for (const auto &[name, type, position] : signatures)
      stream << formatv("{0} {1} {2} {3} {4}\n", keyword, name, position.line, position.column,
                        type.str());
  };
  for (const Interface &interface : interfaces) {
    stream << heading << (interface.isLibrary ? "library " : "program ");
    llvm::printEscapedString(interface.sourceName, stream);
    stream << '\n';
    printAll("procedure", interface.procedures);
    printAll("external", interface.externals);
  }
  return text;
}

std::optional<std::vector<Interface>> parseInterfaces(std::string_view text) {
  std::vector<Interface> interfaces;
  for (StringRef line : llvm::split(text, '\n')) {
    // `ld -r` joins sections, and may pad between them.
    line = line.ltrim('\0');
    if (line.empty())
      continue;
    bool isHeading = line.consume_front(heading);
    StringRef keyword = takeWord(line);
    if (isHeading && (keyword == "library" || keyword == "program")) {
      interfaces.push_back({unescape(line), "", keyword == "library", {}, {}});
      continue;
    }
    std::optional<Signature> signature = parseSignature(line);
    if (!signature || interfaces.empty() || (keyword != "procedure" && keyword != "external"))
      return std::nullopt;
    Interface &interface = interfaces.back();
    (keyword == "external" ? interface.externals : interface.procedures).push_back(*signature);
  }
  return interfaces;
}

llvm::Expected<std::vector<Declaration>>
checkLinkage(std::span<const Interface> files,
             llvm::function_ref<bool(std::string_view procedure)> isCalledFromC) {
  if (llvm::Error error = checkOneProgram(files))
    return error;

  llvm::MapVector<StringRef, Mentions> names;
  for (const Interface &file : files)
    for (const Signature &external : file.externals)
      names[external.name].externals.push_back({&file, &external});
  for (const Interface &file : files)
    if (file.isLibrary)
      for (const Signature &procedure : file.procedures)
        names[procedure.name].definitions.push_back({&file, &procedure});

  std::vector<Declaration> open;
  llvm::Error errors = llvm::Error::success();
  for (const auto &[name, mentions] : names) {
    if (mentions.externals.empty() && !(isCalledFromC && isCalledFromC(name)))
      continue;
    if (mentions.definitions.size() > 1) {
      errors = joinErrors(std::move(errors), doublyDefined(mentions));
      continue;
    }
    bool isDefined = !mentions.definitions.empty();
    Declaration model = isDefined ? mentions.definitions[0] : mentions.externals[0];
    if (!isDefined)
      open.push_back(model);
    for (Declaration external : mentions.externals)
      if (external.signature->type != model.signature->type)
        errors = joinErrors(std::move(errors),
                            differentlyTyped(external, model, isDefined ? "defined" : "declared"));
  }
  if (errors)
    return errors;
  return open;
}

llvm::Error missingExternal(Declaration external, std::span<const Interface> files,
                            std::string advice) {
  const Signature &signature = *external.signature;
  return llvm::make_error<LinkError>(
      LinkError::Line{external.place(),
                      formatv("external '{0}' of type {1}, declared in {2}, is not defined",
                              signature.name, signature.type.str(), external.file->description())},
      std::vector{
          nearMiss(signature.name, files).value_or(LinkError::Line{"", std::move(advice)})});
}

} // namespace salc::sir
