/* A scanner that counts the words of a page in a hash table. The C twin of words.s. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  char *bytes;
  int size, room;
} Buffer;

typedef struct Entry {
  char *spelling;
  int size, uses;
  struct Entry *next;
} Entry;

enum { BUCKETS = 4093 };

static Entry *table[BUCKETS];
static int distinct, numbers, sentences, pauses, seed = 1979;

static void push(Buffer *b, char ch) {
  if (b->size == b->room)
    b->bytes = realloc(b->bytes, b->room = 2 * b->room + 32);
  b->bytes[b->size++] = ch;
}

static void append(Buffer *b, const char *s) {
  while (*s)
    push(b, *s++);
}

static bool letter(char ch) { return (ch >= 'a' && ch <= 'z') || (ch >= 'A' && ch <= 'Z'); }

static bool digit(char ch) { return ch >= '0' && ch <= '9'; }

static int choose(int n) {
  seed = (seed * 1597 + 51749) % 244944;
  return seed * n / 244944;
}

static Buffer make_page(int words) {
  static const char *const syllables[] = {"an",  "dre",  "ws", "al",    "gol", "re",
                                          "cur", "sive", "de", "scent", "o",   "ty"};
  Buffer page = {0};
  for (int i = 1; i <= words; i++) {
    if (choose(16) == 0) {
      char digits[12];
      snprintf(digits, sizeof digits, "%d", choose(1000));
      append(&page, digits);
    } else {
      for (int j = choose(3); j >= 0; j--)
        append(&page, syllables[choose(12)]);
    }
    switch (choose(12)) {
    case 0: append(&page, ". "); break;
    case 1: append(&page, ", "); break;
    case 2: append(&page, "?\n"); break;
    case 3: append(&page, "; "); break;
    default: append(&page, " ");
    }
  }
  return page;
}

static int hash(const char *word, int size) {
  int h = 0;
  for (int i = 0; i < size; i++)
    h = (h * 31 + (unsigned char)word[i]) & 16777215;
  return h % BUCKETS;
}

static void record(const char *word, int size) {
  int h = hash(word, size);
  Entry *e = table[h];
  while (e != NULL && (e->size != size || memcmp(e->spelling, word, size) != 0))
    e = e->next;
  if (e == NULL) {
    e = malloc(sizeof *e);
    *e = (Entry){memcpy(malloc(size), word, size), size, 1, table[h]};
    table[h] = e;
    distinct++;
  } else {
    e->uses++;
  }
}

static void scan(const char *page, int size) {
  Buffer word = {0};
  int i = 0;
  while (i < size) {
    char ch = page[i];
    if (letter(ch)) {
      word.size = 0;
      while (i < size && letter(page[i]))
        push(&word, page[i++]);
      record(word.bytes, word.size);
    } else if (digit(ch)) {
      int value = 0;
      while (i < size && digit(page[i]))
        value = value * 10 + page[i++] - '0';
      numbers = (numbers + value) % 1000003;
    } else {
      switch (ch) {
      case '.':
      case '?': sentences++; break;
      case ',':
      case ';': pauses++; break;
      }
      i++;
    }
  }
  free(word.bytes);
}

int main(void) {
  int words, rounds;
  if (scanf("%d %d", &words, &rounds) != 2)
    return 1;
  Buffer page = make_page(words);
  for (int round = 1; round <= rounds; round++)
    scan(page.bytes, page.size);

  const Entry *commonest = &(Entry){"", 0, 0, NULL};
  for (int h = 0; h < BUCKETS; h++)
    for (const Entry *e = table[h]; e != NULL; e = e->next)
      if (e->uses > commonest->uses)
        commonest = e;
  printf("characters %d\ndistinct %d\n", page.size, distinct);
  printf("commonest %.*s %d\n", commonest->size, commonest->spelling, commonest->uses);
  printf("numbers %d\nsentences %d\npauses %d\n", numbers, sentences, pauses);
  free(page.bytes);
  return 0;
}
