/* A tree-walking and a stack interpreter. The C twin of dispatch.s. */
#include <stdio.h>
#include <stdlib.h>

enum { NUMBER = 1, VARIABLE, SUM, PRODUCT, NEGATION, MODULUS = 10007 };

typedef struct Node {
  int kind, value;
  struct Node *left, *right;
} Node;

static int seed = 3, size, *program, *stack;

static int choose(int n) {
  seed = (seed * 1597 + 51749) % 244944;
  return seed / 16 % n;
}

static Node *node(int kind, int value, Node *left, Node *right) {
  Node *made = malloc(sizeof *made);
  *made = (Node){kind, value, left, right};
  return made;
}

static Node *grow(int height) {
  if (height == 0)
    return choose(2) == 0 ? node(NUMBER, choose(100), NULL, NULL) : node(VARIABLE, 0, NULL, NULL);
  int choice = choose(5);
  Node *left = grow(height - 1);
  return choice == 4 ? node(NEGATION, 0, left, NULL)
                     : node(choice < 2 ? SUM : PRODUCT, 0, left, grow(height - 1));
}

static int evaluate(const Node *e, int x) {
  switch (e->kind) {
  case NUMBER: return e->value;
  case VARIABLE: return x;
  case SUM: return (evaluate(e->left, x) + evaluate(e->right, x)) % MODULUS;
  case PRODUCT: return evaluate(e->left, x) * evaluate(e->right, x) % MODULUS;
  default: return MODULUS - evaluate(e->left, x);
  }
}

static void compile(const Node *e) {
  if (e->left)
    compile(e->left);
  if (e->right)
    compile(e->right);
  program[size++] = e->kind;
  if (e->kind == NUMBER)
    program[size++] = e->value;
}

static int run(int x) {
  int top = -1;
  for (int counter = 0; counter < size; counter++) {
    switch (program[counter]) {
    case NUMBER: stack[++top] = program[++counter]; break;
    case VARIABLE: stack[++top] = x; break;
    case SUM:
      top--;
      stack[top] = (stack[top] + stack[top + 1]) % MODULUS;
      break;
    case PRODUCT:
      top--;
      stack[top] = stack[top] * stack[top + 1] % MODULUS;
      break;
    default: stack[top] = MODULUS - stack[top];
    }
  }
  return stack[0];
}

int main(void) {
  int height, values, walked = 0, ran = 0;
  if (scanf("%d %d", &height, &values) != 2)
    return 1;
  program = calloc(4 << height, sizeof *program);
  stack = calloc(height + 1, sizeof *stack);
  Node *tree = grow(height);
  compile(tree);
  for (int x = 1; x <= values; x++) {
    walked = (walked + evaluate(tree, x % MODULUS)) % 1000003;
    ran = (ran + run(x % MODULUS)) % 1000003;
  }
  printf("walked %d ran %d\n", walked, ran);
  return 0;
}
