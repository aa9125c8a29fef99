/* Matrix multiplication, row by row, on arrays of row pointers. The C twin of matmul.s. */
#include <stdio.h>
#include <stdlib.h>

static double **new_matrix(int rows, int columns) {
  double **m = malloc(rows * sizeof *m);
  for (int i = 0; i < rows; i++)
    m[i] = calloc(columns, sizeof **m);
  return m;
}

static void free_matrix(double **m, int rows) {
  for (int i = 0; i < rows; i++)
    free(m[i]);
  free(m);
}

static double **multiply(double **a, double **b, int rows, int inner, int columns) {
  double **product = new_matrix(rows, columns);
  for (int i = 0; i < rows; i++)
    for (int k = 0; k < inner; k++) {
      double factor = a[i][k];
      for (int j = 0; j < columns; j++)
        product[i][j] += factor * b[k][j];
    }
  return product;
}

/* A matrix whose rows each add up to 1, so that its powers stay in range. */
static double **stochastic(int n) {
  double **m = new_matrix(n, n);
  for (int i = 1; i <= n; i++) {
    double *row = m[i - 1], sum = 0.0;
    for (int j = 1; j <= n; j++) {
      row[j - 1] = j == i % n + 1 ? 100 * n : 1 + (i * j + 3 * j) % 17;
      sum += row[j - 1];
    }
    for (int j = 0; j < n; j++)
      row[j] /= sum;
  }
  return m;
}

int main(void) {
  int n, rounds;
  if (scanf("%d %d", &n, &rounds) != 2)
    return 1;
  double **step = stochastic(n), **power = step;
  for (int round = 1; round <= rounds; round++) {
    double **next = multiply(power, step, n, n, n);
    if (power != step)
      free_matrix(power, n);
    power = next;
  }
  double diagonal = 0.0, weighted = 0.0;
  for (int i = 1; i <= n; i++) {
    diagonal += power[i - 1][i - 1];
    for (int j = 1; j <= n; j++)
      weighted += power[i - 1][j - 1] * ((i + 2 * j) % 7);
  }
  printf("diagonal% 14.6f\nweighted% 14.6f\n", diagonal, weighted);
  if (power != step)
    free_matrix(power, n);
  free_matrix(step, n);
  return 0;
}
