/* The knapsack and a longest common subsequence. The C twin of knapsack.s. */
#include <stdio.h>
#include <stdlib.h>

static int seed = 11;

static int choose(int n) {
  seed = (seed * 1597 + 51749) % 244944;
  return seed / 16 % n;
}

static int max(int a, int b) { return a > b ? a : b; }

static int knapsack(int items, int capacity) {
  int *best = calloc(capacity + 1, sizeof *best);
  for (int item = 1; item <= items; item++) {
    int weight = 20 + choose(200);
    int value = choose(1000);
    for (int room = capacity; room >= weight; room--)
      best[room] = max(best[room], best[room - weight] + value);
  }
  int result = best[capacity];
  free(best);
  return result;
}

static int common(int n) {
  int *a = calloc(n + 1, sizeof *a), *b = calloc(n + 1, sizeof *b);
  for (int i = 1; i <= n; i++) {
    a[i] = choose(4);
    b[i] = choose(4);
  }
  int **longest = malloc((n + 1) * sizeof *longest);
  for (int i = 0; i <= n; i++)
    longest[i] = calloc(n + 1, sizeof **longest);
  for (int i = 1; i <= n; i++)
    for (int j = 1; j <= n; j++)
      longest[i][j] =
          a[i] == b[j] ? longest[i - 1][j - 1] + 1 : max(longest[i - 1][j], longest[i][j - 1]);
  int result = longest[n][n];
  for (int i = 0; i <= n; i++)
    free(longest[i]);
  free(longest);
  free(a);
  free(b);
  return result;
}

int main(void) {
  int items, capacity, n, rounds, packed = 0, shared = 0;
  if (scanf("%d %d %d %d", &items, &capacity, &n, &rounds) != 4)
    return 1;
  for (int round = 1; round <= rounds; round++) {
    packed += knapsack(items, capacity);
    shared += common(n);
  }
  printf("packed %d shared %d\n", packed, shared);
  return 0;
}
