/* Int arithmetic on whole vectors. The C twin of signal.s. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

static void smooth(const int *source, int *target, int n) {
  for (int i = 1; i < n - 1; i++)
    target[i] = (source[i - 1] + 2 * source[i] + source[i + 1]) / 4;
}

static int dot(const int *a, const int *b, int n) {
  int sum = 0;
  for (int i = 0; i < n; i++)
    sum += a[i] * b[i];
  return sum;
}

static int spread(const int *v, int n) {
  int least = INT_MAX, most = -INT_MAX, above = 0;
  for (int i = n - 1; i >= 0; i--) {
    if (v[i] < least)
      least = v[i];
    if (v[i] > most)
      most = v[i];
    if (v[i] > 0)
      above += v[i];
  }
  return most - least + above;
}

static void butterfly(int *v, int n, int span) {
  for (int block = 0; block < n; block += 2 * span)
    for (int i = block; i < block + span; i++) {
      int a = v[i], b = v[i + span];
      v[i] = a + b;
      v[i + span] = a - b;
    }
}

int main(void) {
  int n, rounds, check = 0;
  if (scanf("%d %d", &n, &rounds) != 2)
    return 1;
  int *samples = calloc(n, sizeof *samples), *filtered = calloc(n, sizeof *filtered);
  for (int i = 0; i < n; i++)
    samples[i] = i * 37 % 201 - 100;
  for (int round = 1; round <= rounds; round++) {
    samples[round % n] = round % 100;
    smooth(samples, filtered, n);
    filtered[0] = filtered[n - 1] = 0;
    butterfly(filtered, n, 64);
    butterfly(filtered, n, 512);
    check = (check + dot(samples, filtered, n) + spread(filtered, n)) % 1000003;
  }
  printf("check %d\n", check);
  return 0;
}
