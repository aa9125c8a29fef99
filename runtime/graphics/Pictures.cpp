// The picture forms. Each makes one structure; the work is left until the picture is drawn.
#include "runtime/graphics/Classes.h"

namespace salc::runtime {
namespace {

Structure *combine(const Site *site, int32_t operation, Structure *left, Structure *right) {
  return makeStructure(site, OperationNode{.operation = operation, .left = left, .right = right});
}

Structure *transform(const Site *site, int32_t kind, Structure *picture, double x, double y) {
  return makeStructure(site, TransformNode{.transform = kind, .picture = picture, .x = x, .y = y});
}

} // namespace

Structure *SALRT(pic_point)(const Site *site, double x, double y) {
  return makeStructure(site, PointNode{.x = x, .y = y});
}

Structure *SALRT(pic_add)(const Site *site, Structure *left, Structure *right) {
  return combine(site, OperationNode::add, left, right);
}

Structure *SALRT(pic_join)(const Site *site, Structure *left, Structure *right) {
  return combine(site, OperationNode::join, left, right);
}

Structure *SALRT(pic_scale)(const Site *site, Structure *picture, double x, double y) {
  return transform(site, TransformNode::scale, picture, x, y);
}

Structure *SALRT(pic_shift)(const Site *site, Structure *picture, double x, double y) {
  return transform(site, TransformNode::shift, picture, x, y);
}

Structure *SALRT(pic_rotate)(const Site *site, Structure *picture, double degrees) {
  return transform(site, TransformNode::rotate, picture, degrees, 0);
}

Structure *SALRT(pic_colour)(const Site *site, Structure *picture, Pixel colour) {
  return makeStructure(site, ColourNode{.colour = colour, .picture = picture});
}

Structure *SALRT(pic_text)(const Site *site, const String *text, double fromX, double fromY,
                           double toX, double toY) {
  TextNode node{.text = *text, .fromX = fromX, .fromY = fromY, .toX = toX, .toY = toY};
  const int32_t capacity = text->buffer->capacity;
  if (capacity > compactAbove && capacity / compactRatio > text->length)
    SALRT(compact)(site, &node.text, text);
  return makeStructure(site, node);
}

Structure *SALRT(pic_pntr)(const Site *, Structure *picture) { return picture; }

} // namespace salc::runtime
