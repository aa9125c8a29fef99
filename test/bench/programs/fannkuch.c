/* Pancake flipping over every order of n cards. The C twin of fannkuch.s, counting from 0. */
#include <stdio.h>
#include <stdlib.h>

static int flips(const int *order, int *work, int n) {
  for (int i = 0; i < n; i++)
    work[i] = order[i];
  int count = 0;
  while (work[0] != 0) {
    for (int low = 0, high = work[0]; low < high; low++, high--) {
      int card = work[low];
      work[low] = work[high];
      work[high] = card;
    }
    count++;
  }
  return count;
}

/* Heap's method: each order differs from the one before by one exchange. */
static void fannkuch(int n) {
  int *order = malloc(n * sizeof *order);
  int *work = malloc(n * sizeof *work);
  int *turns = calloc(n, sizeof *turns);
  for (int i = 0; i < n; i++)
    order[i] = i;
  int most = 0, total = 0, level = 1;
  while (level < n)
    if (turns[level] < level) {
      int other = level % 2 == 0 ? 0 : turns[level];
      int card = order[other];
      order[other] = order[level];
      order[level] = card;
      int count = flips(order, work, n);
      if (count > most)
        most = count;
      total += count;
      turns[level]++;
      level = 1;
    } else {
      turns[level] = 0;
      level++;
    }
  printf("n %d most %d total %d\n", n, most, total);
  free(order);
  free(work);
  free(turns);
}

int main(void) {
  int runs, n;
  if (scanf("%d", &runs) != 1)
    return 1;
  while (runs-- > 0 && scanf("%d", &n) == 1)
    fannkuch(n);
  return 0;
}
