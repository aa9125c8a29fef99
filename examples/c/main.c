/* A C program that calls the library numbers.s. Its procedure mean.of is salgol_mean_of here. */
#include <salgol.h>

#include <stdio.h>

int32_t salgol_gcd(int32_t a, int32_t b);
void salgol_roman(SalgolString *result, int32_t n);
double salgol_mean_of(SalgolVector *xs);

int main(void) {
  printf("gcd(1981, 42) is %d\n", (int)salgol_gcd(1981, 42));

  SalgolString year;
  salgol_roman(&year, 1981);
  printf("1981 is %.*s\n", (int)salgolLength(&year), salgolBytes(&year));

  SalgolVector *squares = salgolNewReals(1, 4, 0);
  for (int i = 1; i <= 4; i++)
    salgolReals(squares)[i - 1] = i * i;
  printf("the mean of the first four squares is %g\n", salgol_mean_of(squares));
  return 0;
}
