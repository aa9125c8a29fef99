// Copies as many bytes as a 4096 by 4096 image of one plane holds, as often as standard input says.
#include <stdio.h>
#include <string.h>

enum { size = 4096 * 4096 / 8 };
static char source[size], target[size];

int main(void) {
  // Called through a volatile pointer, so that every copy is made.
  void *(*volatile copy)(void *, const void *, size_t) = memcpy;
  int rounds;
  if (scanf("%d", &rounds) != 1)
    return 1;
  memset(source, 0xFF, size);
  for (int i = 0; i < rounds; ++i)
    copy(target, source, size);
  return 0;
}
