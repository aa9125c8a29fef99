// The forms and procedures that work on single pixels.
#include "runtime/graphics/Pixels.h"

#include "runtime/Failure.h"

namespace salc::runtime {

Pixel SALRT(pixel_on)(const Site *) { return onPixel; }
Pixel SALRT(pixel_off)(const Site *) { return offPixel; }
int32_t SALRT(pixel_depth)(const Site *, Pixel pixel) { return depthOf(pixel); }

Pixel SALRT(pixel_join)(const Site *site, Pixel first, Pixel second) {
  if (depthOf(first) + depthOf(second) > maxDepth)
    fail(site, "a pixel has at most %d planes, but this joins %d and %d", maxDepth, depthOf(first),
         depthOf(second));
  return (second << depthOf(first)) | numberOf(first);
}

Pixel SALRT(pixel_plane)(const Site *site, Pixel pixel, int32_t plane) {
  if (plane < 0 || plane >= depthOf(pixel))
    fail(site, "no plane %d in a pixel with planes 0 to %d", plane, depthOf(pixel) - 1);
  return isOn(pixel, plane) ? onPixel : offPixel;
}

} // namespace salc::runtime
