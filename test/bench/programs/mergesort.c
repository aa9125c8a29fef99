/* Bottom-up merge sort and binary search. The C twin of mergesort.s. */
#include <stdio.h>
#include <stdlib.h>

static void merge(const int *source, int *target, int low, int middle, int high) {
  int i = low, j = middle + 1, k = low;
  while (i <= middle && j <= high) {
    if (source[i] <= source[j])
      target[k] = source[i++];
    else
      target[k] = source[j++];
    k++;
  }
  while (i <= middle)
    target[k++] = source[i++];
  while (j <= high)
    target[k++] = source[j++];
}

static int min(int a, int b) { return a < b ? a : b; }

static int *sorted(int *v, int n) {
  int *spare = calloc(n, sizeof *spare);
  int width = 1;
  do {
    for (int low = 0; low < n; low += 2 * width)
      merge(v, spare, low, min(low + width - 1, n - 1), min(low + 2 * width - 1, n - 1));
    int *merged = spare;
    spare = v;
    v = merged;
    width *= 2;
  } while (width < n);
  free(spare);
  return v;
}

static int contains(const int *v, int n, int wanted) {
  int low = 0, high = n - 1;
  while (low < high) {
    int middle = (low + high) / 2;
    if (v[middle] < wanted)
      low = middle + 1;
    else
      high = middle;
  }
  return v[low] == wanted;
}

int main(void) {
  int n, rounds, seed = 7, found = 0;
  if (scanf("%d %d", &n, &rounds) != 2)
    return 1;
  for (int round = 1; round <= rounds; round++) {
    int *v = calloc(n, sizeof *v);
    for (int i = 0; i < n; i++)
      v[i] = seed = (seed * 1597 + 51749) % 244944;
    int *ordered = sorted(v, n);
    for (int wanted = 1; wanted <= n; wanted++)
      found += contains(ordered, n, wanted);
    free(ordered);
  }
  printf("found %d\n", found);
  return 0;
}
