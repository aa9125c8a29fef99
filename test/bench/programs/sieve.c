/* The sieve of Eratosthenes on an array of bools. The C twin of sieve.s. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static int count_primes(int top) {
  bool *prime = malloc((top + 1) * sizeof *prime);
  for (int i = 2; i <= top; i++)
    prime[i] = true;
  for (int p = 2; p * p <= top; p++)
    if (prime[p])
      for (int multiple = p * p; multiple <= top; multiple += p)
        prime[multiple] = false;
  int count = 0;
  for (int i = 2; i <= top; i++)
    if (prime[i])
      count++;
  free(prime);
  return count;
}

int main(void) {
  int n, rounds;
  if (scanf("%d %d", &n, &rounds) != 2)
    return 1;
  int total = 0, last = 0;
  for (int round = 1; round <= rounds; round++) {
    last = count_primes(n + 100 * round);
    total += last;
  }
  printf("last %d\ntotal %d\n", last, total);
  return 0;
}
