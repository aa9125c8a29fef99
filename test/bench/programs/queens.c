/* The n queens problem. The C twin of queens.s: a structure holds the enclosing variables. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
  int n, solutions, placed;
  bool *column_free, *rising_free, *falling_free;
} Board;

static bool *all_true(int count) {
  bool *v = malloc(count * sizeof *v);
  for (int i = 0; i < count; i++)
    v[i] = true;
  return v;
}

static bool safe(const Board *b, int row, int column) {
  return b->column_free[column] && b->rising_free[row + column] && b->falling_free[row - column];
}

static void mark(Board *b, int row, int column, bool is_free) {
  b->column_free[column] = is_free;
  b->rising_free[row + column] = is_free;
  b->falling_free[row - column] = is_free;
}

static void try(Board *b, int row) {
  int n = b->n;
  for (int column = 0; column < n; column++)
    if (safe(b, row, column)) {
      b->placed++;
      if (row == n - 1) {
        b->solutions++;
      } else {
        mark(b, row, column, false);
        try(b, row + 1);
        mark(b, row, column, true);
      }
    }
}

static void solve(int n) {
  bool *falling = all_true(2 * n - 1);
  Board b = {n, 0, 0, all_true(n), all_true(2 * n - 1), falling + n - 1};
  try(&b, 0);
  printf("board %d solutions %d placed %d\n", n, b.solutions, b.placed);
  free(b.column_free);
  free(b.rising_free);
  free(falling);
}

int main(void) {
  int largest;
  if (scanf("%d", &largest) != 1)
    return 1;
  for (int n = 4; n <= largest; n++)
    solve(n);
  return 0;
}
