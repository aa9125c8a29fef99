// `save.image`, with stb's encoder.
#include "runtime/graphics/Png.h"

#include "runtime/graphics/Colours.h"
#include "runtime/graphics/Document.h"

#include <algorithm>
#include <cerrno>
#include <csetjmp>
#include <cstring>
#include <new>
#include <sys/mman.h>

namespace salc::runtime {
namespace {

/// The encoder's memory, which is all given back at once. The encoder cannot survive an allocation
/// that fails, so that jumps out of it.
class Arena {
public:
  std::jmp_buf exhausted{};

  void *allocate(std::size_t size) {
    size = (size + sizeof(Chunk) - 1) / sizeof(Chunk) * sizeof(Chunk);
    if (!newest || size > newest->size - used)
      addChunk(std::max(sizeof(Chunk) + size, leastChunkSize));
    used += size;
    return reinterpret_cast<char *>(newest) + used - size;
  }

  void *enlarge(const void *block, std::size_t oldSize, std::size_t size) {
    void *larger = allocate(size);
    return block ? std::memcpy(larger, block, oldSize) : larger;
  }

  void release() {
    while (Chunk *chunk = newest) {
      newest = chunk->older;
      munmap(chunk, chunk->size);
    }
  }

private:
  struct Chunk {
    Chunk *older;
    std::size_t size;
  };
  static constexpr std::size_t leastChunkSize = 1 << 18;

  void addChunk(std::size_t size) {
    void *memory = mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED)
      std::longjmp(exhausted, 1);
    newest = new (memory) Chunk{newest, size};
    used = sizeof(Chunk);
  }

  Chunk *newest = nullptr;
  std::size_t used = 0;
};

constinit Arena arena{};

} // namespace
} // namespace salc::runtime

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#define STBIWDEF [[maybe_unused]] static
#define STBI_WRITE_NO_STDIO
#define STBIW_MALLOC(size) salc::runtime::arena.allocate(size)
#define STBIW_REALLOC_SIZED(block, old, size) salc::runtime::arena.enlarge(block, old, size)
#define STBIW_FREE(block) static_cast<void>(block)
#include <stb_image_write.h>

namespace salc::runtime {
namespace {

constexpr int32_t channels = 3;

/// Red, green and blue for each pixel, top row first.
const unsigned char *coloursOf(const Image &image) {
  auto *const colours = static_cast<unsigned char *>(
      arena.allocate(static_cast<std::size_t>(image.width) * image.height * channels));
  unsigned char *next = colours;
  for (int32_t y = image.height - 1; y >= 0; --y) {
    for (int32_t x = 0; x < image.width; ++x) {
      const uint32_t colour = colourShown(image.pixelAt(x, y));
      *next++ = static_cast<unsigned char>(colour >> 16);
      *next++ = static_cast<unsigned char>(colour >> 8);
      *next++ = static_cast<unsigned char>(colour);
    }
  }
  return colours;
}

int encodeAndWrite(const Image &image, const char *path) {
  if (setjmp(arena.exhausted) != 0)
    return ENOMEM;
  // Filters help smooth shading, but only slow down and enlarge flat colour.
  constexpr int noFilter = 0, bestFilter = -1;
  stbi_write_force_png_filter = image.depth <= mappedDepth ? noFilter : bestFilter;

  struct Target {
    const char *path;
    int error;
  } target{path, ENOMEM};
  const auto write = [](void *context, void *png, int size) {
    auto &to = *static_cast<Target *>(context);
    to.error = writeFile(to.path, {static_cast<char *>(png), static_cast<std::size_t>(size)});
  };
  stbi_write_png_to_func(write, &target, image.width, image.height, channels, coloursOf(image), 0);
  return target.error;
}

} // namespace

int writePng(const Image &image, const char *path) {
  // A signal may have stopped an earlier call anywhere.
  arena = {};
  const int error = encodeAndWrite(image, path);
  arena.release();
  return error;
}

void SALRT(save_image)(const Site *site, Image *image, const String *name) {
  const char *path = pathOf(site, "save.image", *name);
  checkWritten(site, "save.image", path, writePng(*image, path));
}

} // namespace salc::runtime
