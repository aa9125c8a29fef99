// `draw`, and its two devices: an image, and a file of PostScript.
#include "runtime/Failure.h"
#include "runtime/Output.h"
#include "runtime/Strings.h"
#include "runtime/graphics/Document.h"
#include "runtime/graphics/Walk.h"

#include <cmath>

namespace salc::runtime {
namespace {

/// A device with whole coordinates, over which the window is stretched.
class GridDevice : public Device {
public:
  void draw(const Site *site, const Structure *picture, const Window &window) {
    checkWindow(site, "draw", window);
    const Place gain{(edges.right - edges.left) / (window.xMax - window.xMin),
                     (edges.top - edges.bottom) / (window.yMax - window.yMin)};
    const Place offset{edges.left - window.xMin * gain.x + 0.5,
                       edges.bottom - window.yMin * gain.y + 0.5};
    walkPicture(site, "draw", picture, {gain, offset}, *this);
  }

protected:
  explicit GridDevice(const Edges &edges) : edges(edges) {}
  ~GridDevice() = default;

  /// Lands the point, and gives false if it is joined to one that landed on the same spot.
  bool land(const PicturePoint &point) {
    before = spot;
    spot = {static_cast<std::int64_t>(std::floor(point.place.x)),
            static_cast<std::int64_t>(std::floor(point.place.y))};
    return !point.isJoined || spot != before;
  }

  Edges edges;
  Spot before{};
  Spot spot{};
};

class Canvas final : public GridDevice {
public:
  explicit Canvas(const Image &image) : GridDevice(edgesOf(image)), image(image) {}

  void point(const PicturePoint &point) override {
    if (!land(point))
      return;
    // A lone point is two pixels wide, but that would put a burr on each stroke of a letter.
    const Spot beside{spot.x + (point.isInText ? 0 : 1), spot.y};
    markSegment(image, spot, point.isJoined ? before : beside, point.colour);
  }

private:
  const Image &image;
};

class Plotter final : public GridDevice {
public:
  explicit Plotter(Document &page) : GridDevice({29, 562, 29, 814}), page(page) {}

  void point(const PicturePoint &point) override {
    if (!land(point))
      return;
    Spot from = point.isJoined ? before : spot;
    Spot to = spot;
    if (clip(edges, from, to))
      page << from.x << " " << from.y << " moveto\n" << to.x << " " << to.y << " lineto\n";
  }

private:
  Document &page;
};

void drawOnFile(const Site *site, const FileDevice &where, const Structure *picture,
                const Window &window) {
  if (view(where.device) != "PostScript")
    fail(site, "draw: no device %s: the only device for a file is \"PostScript\"",
         Quoted(view(where.device)).text());
  Document page(site);
  page << "%!PS-Adobe-2.0\nnewpath\n0 setlinewidth\n";
  Plotter(page).draw(site, picture, window);
  page << "stroke\nshowpage\n";
  writeBytes(site, where.file, page.bytes());
  SALRT(flush)(site, where.file);
}

} // namespace

void SALRT(draw)(const Site *site, Structure *where, Structure *picture, double xMin, double xMax,
                 double yMin, double yMax) {
  const Window window{xMin, xMax, yMin, yMax};
  if (trademarkOf(where) == Trademark::ImageDevice)
    Canvas(*as<ImageDevice>(where).image).draw(site, picture, window);
  else if (trademarkOf(where) == Trademark::FileDevice)
    drawOnFile(site, as<FileDevice>(where), picture, window);
  else
    fail(site, "draw: the device must be an Image.type or a file.type, but is %s",
         where == &SALRT(nil) ? "nil" : "of another class");
}

} // namespace salc::runtime
