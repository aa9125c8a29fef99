/* Quicksort with the order given as a function pointer. The C twin of sort.s. */
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

typedef bool Order(int, int);

static void quicksort(int *v, int low, int high, Order *before) {
  while (low < high) {
    int pivot = v[(low + high) / 2], i = low, j = high;
    while (i <= j) {
      while (before(v[i], pivot))
        i++;
      while (before(pivot, v[j]))
        j--;
      if (i <= j) {
        int held = v[i];
        v[i++] = v[j];
        v[j--] = held;
      }
    }
    /* Recursion takes the smaller part, so the stack stays shallow. */
    if (j - low < high - i) {
      quicksort(v, low, j, before);
      low = i;
    } else {
      quicksort(v, i, high, before);
      high = j;
    }
  }
}

static bool ascending(int a, int b) { return a < b; }

static bool descending(int a, int b) { return a > b; }

static bool by_last_digits(int a, int b) {
  return a % 1000 == b % 1000 ? a < b : a % 1000 < b % 1000;
}

static int seed = 1981;

/* The minimal standard generator, split so that nothing overflows. */
static int next_random(void) {
  seed = 16807 * (seed % 127773) - 2836 * (seed / 127773);
  if (seed < 0)
    seed += INT_MAX;
  return seed;
}

static void trial(const char *title, int n, Order *before) {
  int *v = malloc(n * sizeof *v);
  for (int i = 0; i < n; i++)
    v[i] = next_random() % 10000000;
  quicksort(v, 0, n - 1, before);
  int check = 0;
  for (int i = 0; i < n; i++)
    check = (check * 31 + v[i]) % 1000003;
  printf("%s first %d last %d check %d\n", title, v[0], v[n - 1], check);
  free(v);
}

int main(void) {
  int n;
  if (scanf("%d", &n) != 1)
    return 1;
  trial("ascending", n, ascending);
  trial("descending", n, descending);
  trial("by last digits", n, by_last_digits);
  return 0;
}
