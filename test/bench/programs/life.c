/* Conway's game of life and heat diffusion. The C twin of life.s. */
#include <stdio.h>
#include <stdlib.h>

static int side, generations;
static int **cells, **next;
static double **heat, **warmed;

static void live(void) {
  for (int i = 1; i <= side; i++)
    for (int j = 1; j <= side; j++) {
      int around = cells[i - 1][j - 1] + cells[i - 1][j] + cells[i - 1][j + 1] + cells[i][j - 1] +
                   cells[i][j + 1] + cells[i + 1][j - 1] + cells[i + 1][j] + cells[i + 1][j + 1];
      next[i][j] = around == 3 ? 1 : around == 2 ? cells[i][j] : 0;
    }
  int **old = cells;
  cells = next;
  next = old;
}

static void diffuse(void) {
  for (int i = 1; i <= side; i++)
    for (int j = 1; j <= side; j++)
      warmed[i][j] =
          cells[i][j] + 0.24 * (heat[i - 1][j] + heat[i + 1][j] + heat[i][j - 1] + heat[i][j + 1]);
  double **old = heat;
  heat = warmed;
  warmed = old;
}

static void *grid(size_t size) {
  void **rows = malloc((side + 2) * sizeof *rows);
  for (int i = 0; i <= side + 1; i++)
    rows[i] = calloc(side + 2, size);
  return rows;
}

int main(void) {
  if (scanf("%d %d", &side, &generations) != 2)
    return 1;
  cells = grid(sizeof(int));
  next = grid(sizeof(int));
  heat = grid(sizeof(double));
  warmed = grid(sizeof(double));
  for (int i = 1; i <= side; i++)
    for (int j = 1; j <= side; j++)
      cells[i][j] = (i * i * 7 + j * 13 + i * j) % 11 < 4;
  for (int generation = 1; generation <= generations; generation++) {
    live();
    diffuse();
  }
  int alive = 0;
  double total = 0;
  for (int i = 1; i <= side; i++)
    for (int j = 1; j <= side; j++) {
      alive += cells[i][j];
      total += heat[i][j];
    }
  printf("alive %d heat %d\n", alive, (int)total);
  return 0;
}
