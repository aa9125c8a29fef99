/* Long strings built a piece at a time. The C twin of rewrite.s. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  char *bytes;
  int size, room;
} Text;

static inline void append(Text *text, const char *bytes, int size) {
  if (text->size + size > text->room)
    text->bytes = realloc(text->bytes, text->room = 2 * text->room + size + 32);
  memcpy(text->bytes + text->size, bytes, size);
  text->size += size;
}

static Text rewrite(Text s) {
  Text result = {0};
  for (int i = 0; i < s.size; i++) {
    switch (s.bytes[i]) {
    case 'A': append(&result, "+BF-AFA-FB+", 11); break;
    case 'B': append(&result, "-AF+BFB+FA-", 11); break;
    case 'F': append(&result, "FF", 2); break;
    default: append(&result, s.bytes + i, 1);
    }
  }
  free(s.bytes);
  return result;
}

static Text pack(Text s) {
  Text result = {0};
  for (int i = 0; i < s.size;) {
    int run = 1;
    while (run < 9 && i + run < s.size && s.bytes[i + run] == s.bytes[i])
      run++;
    char count = '0' + run;
    append(&result, &count, 1);
    append(&result, s.bytes + i, 1);
    i += run;
  }
  free(s.bytes);
  return result;
}

static Text reverse(Text s) {
  Text result = {0};
  for (int i = s.size - 1; i >= 0; i--)
    append(&result, s.bytes + i, 1);
  free(s.bytes);
  return result;
}

int main(void) {
  int depth, rounds, check = 0;
  if (scanf("%d %d", &depth, &rounds) != 2)
    return 1;
  for (int round = 1; round <= rounds; round++) {
    Text curve = {0};
    append(&curve, "A", 1);
    for (int level = 1; level <= depth; level++)
      curve = rewrite(curve);
    Text packed = reverse(pack(curve));
    check = (check * 31 + packed.size + packed.bytes[round - 1]) % 1000003;
    free(packed.bytes);
  }
  printf("check %d\n", check);
  return 0;
}
