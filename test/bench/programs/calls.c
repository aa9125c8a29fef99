/* Recursive calls: Fibonacci, Takeuchi and Ackermann. The C twin of calls.s. */
#include <stdio.h>

static int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }

static int tak(int x, int y, int z) {
  return y >= x ? z : tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y));
}

static int ack(int m, int n) {
  if (m == 0)
    return n + 1;
  return n == 0 ? ack(m - 1, 1) : ack(m - 1, ack(m, n - 1));
}

int main(void) {
  int f, t, rounds;
  if (scanf("%d %d %d", &f, &t, &rounds) != 3)
    return 1;
  printf("fib %d\n", fib(f));
  printf("tak %d\n", tak(3 * t, 2 * t, t));
  int total = 0;
  for (int i = 1; i <= rounds; i++)
    total += ack(3, 2 + i % 4);
  printf("ack %d\n", total);
  return 0;
}
