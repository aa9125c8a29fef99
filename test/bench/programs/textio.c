/* Formatted text: a table is written to textio.tmp and read back. The C twin of textio.s. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char name[] = "textio.tmp";
static int seed = 1982, check;
static double total;

static int next_random(void) {
  seed = (seed * 1597 + 51749) % 244944;
  return seed;
}

static void write_table(int rows) {
  FILE *f = fopen(name, "w");
  if (f == NULL) {
    printf("cannot create %s\n", name);
    exit(0);
  }
  for (int row = 1; row <= rows; row++) {
    int count = (next_random() - 120000) * (row % 1000);
    double amount = (next_random() - 120000) / 1000.0;
    fprintf(f, "%7d  %11d  % 10.3f item\n", row, count, amount);
  }
  fclose(f);
}

static void read_table(void) {
  FILE *f = fopen(name, "r");
  int row, count;
  double amount;
  char rest[80];
  while (fscanf(f, "%d %d %lf", &row, &count, &amount) == 3 && fgets(rest, sizeof rest, f)) {
    total += amount;
    check = (check * 31 + row + abs(count) + (int)strcspn(rest, "\n")) % 1000003;
  }
  fclose(f);
}

int main(void) {
  int rows, rounds;
  if (scanf("%d %d", &rows, &rounds) != 2)
    return 1;
  for (int round = 1; round <= rounds; round++) {
    write_table(rows);
    read_table();
  }
  printf("check %d\ntotal% 14.3f\n", check, total);
  return 0;
}
