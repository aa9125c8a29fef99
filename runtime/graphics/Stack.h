// A stack that grows as far as memory allows, for work that would be too deep for recursion.
#pragma once

#include "runtime/Heap.h"

#include <algorithm>
#include <cstddef>

namespace salc::runtime {

/// It does not keep alive what its items point to.
template <typename Item>
class Stack {
public:
  explicit Stack(const Site *site) : site(site) {}
  Stack(const Stack &) = delete;
  Stack &operator=(const Stack &) = delete;

  bool empty() const { return count == 0; }
  std::size_t size() const { return count; }
  const Item *data() const { return items; }
  const Item &top() const { return items[count - 1]; }

  void push(const Item &item) {
    if (count == capacity)
      grow();
    items[count++] = item;
  }
  Item pop() { return items[--count]; }
  void shrinkTo(std::size_t size) { count = size; }

private:
  [[gnu::noinline]] void grow() {
    capacity *= 2;
    auto *larger = static_cast<Item *>(allocatePointerFree(site, capacity * sizeof(Item)));
    std::copy_n(items, count, larger);
    items = larger;
  }

  static constexpr std::size_t firstCapacity = 32;

  const Site *site;
  Item firstItems[firstCapacity];
  Item *items = firstItems;
  std::size_t count = 0;
  std::size_t capacity = firstCapacity;
};

} // namespace salc::runtime
