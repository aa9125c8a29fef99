/* The C functions that calls-c.s declares as externals. A dot in a name is an underscore here. */
#include <salgol.h>

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* external is.vowel(int -> bool) */
bool is_vowel(int32_t letter) { return letter != 0 && strchr("aeiou", letter) != NULL; }

/* external upper.case(string -> string) */
void upper_case(SalgolString *result, const SalgolString *text) {
  int32_t length = salgolLength(text);
  char *copy = malloc((size_t)length + 1);
  if (copy == NULL)
    abort();
  for (int32_t i = 0; i < length; i++)
    copy[i] = (char)toupper((unsigned char)salgolBytes(text)[i]);
  *result = salgolNewString(copy, length);
  free(copy);
}

/* external letter.counts(string -> *int) */
SalgolVector *letter_counts(const SalgolString *text) {
  SalgolVector *counts = salgolNewInts('a', 'z', 0);
  for (int32_t i = 0; i < salgolLength(text); i++) {
    char letter = salgolBytes(text)[i];
    if (letter >= 'a' && letter <= 'z')
      salgolInts(counts)[letter - 'a']++;
  }
  return counts;
}
