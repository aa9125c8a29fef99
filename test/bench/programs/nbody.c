/* A star and its planets under gravity, held as an array of pointers. The C twin of nbody.s. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
  double x, y, z, vx, vy, vz, mass;
} Body;

static Body *new_body(Body value) {
  Body *b = malloc(sizeof *b);
  *b = value;
  return b;
}

/* Planet k starts on a nearly circular, slightly tilted orbit. */
static Body *planet(int k) {
  double radius = k * k / 2.0 + 1, speed = sqrt(1 / radius);
  int side = k % 2 == 0 ? 1 : -1;
  return new_body((Body){side * radius, 0, k / 32.0, 0, side * speed, speed / 64, k / 65536.0});
}

static double energy(Body **bodies, int n) {
  double total = 0.0;
  for (int i = 0; i < n; i++) {
    Body *a = bodies[i];
    total += a->mass * (a->vx * a->vx + a->vy * a->vy + a->vz * a->vz) / 2;
    for (int j = i + 1; j < n; j++) {
      Body *b = bodies[j];
      double dx = a->x - b->x, dy = a->y - b->y, dz = a->z - b->z;
      total -= a->mass * b->mass / sqrt(dx * dx + dy * dy + dz * dz);
    }
  }
  return total;
}

static void advance(Body **bodies, int n, double dt) {
  for (int i = 0; i < n; i++) {
    Body *a = bodies[i];
    for (int j = i + 1; j < n; j++) {
      Body *b = bodies[j];
      double dx = a->x - b->x, dy = a->y - b->y, dz = a->z - b->z;
      double square = dx * dx + dy * dy + dz * dz;
      double pull = dt / (square * sqrt(square));
      double on_a = b->mass * pull, on_b = a->mass * pull;
      a->vx -= dx * on_a;
      a->vy -= dy * on_a;
      a->vz -= dz * on_a;
      b->vx += dx * on_b;
      b->vy += dy * on_b;
      b->vz += dz * on_b;
    }
  }
  for (int i = 0; i < n; i++) {
    Body *a = bodies[i];
    a->x += dt * a->vx;
    a->y += dt * a->vy;
    a->z += dt * a->vz;
  }
}

int main(void) {
  int n, steps;
  if (scanf("%d %d", &n, &steps) != 2)
    return 1;
  Body **bodies = malloc(n * sizeof *bodies);
  bodies[0] = new_body((Body){0, 0, 0, 0, 0, 0, 1});
  for (int i = 1; i < n; i++)
    bodies[i] = planet(i);
  printf("energy before% 10.4f\n", 1000000 * energy(bodies, n));
  for (int step = 1; step <= steps; step++)
    advance(bodies, n, 1.0 / 256);
  printf("energy after % 10.4f\n", 1000000 * energy(bodies, n));
  for (int i = 0; i < n; i++) {
    printf("% 10.4f% 10.4f% 10.4f\n", bodies[i]->x, bodies[i]->y, bodies[i]->z);
    free(bodies[i]);
  }
  free(bodies);
  return 0;
}
