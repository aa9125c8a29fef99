/* Allocation: many short-lived binary trees beside a large one. The C twin of trees.s. */
#include <stdio.h>
#include <stdlib.h>

typedef struct Node {
  struct Node *left, *right;
  int item;
} Node;

static Node *new_node(Node *left, Node *right, int item) {
  Node *n = malloc(sizeof *n);
  *n = (Node){left, right, item};
  return n;
}

static Node *build(int height, int label) {
  if (height == 0)
    return new_node(NULL, NULL, label);
  Node *left = build(height - 1, label + 1);
  Node *right = build(height - 1, label + 2);
  return new_node(left, right, label);
}

static int sum(const Node *tree) {
  return tree == NULL ? 0 : tree->item + sum(tree->left) + sum(tree->right);
}

static void release(Node *tree) {
  if (tree == NULL)
    return;
  release(tree->left);
  release(tree->right);
  free(tree);
}

int main(void) {
  int tallest;
  if (scanf("%d", &tallest) != 1)
    return 1;
  Node *kept = build(tallest, 0);
  for (int height = 4; height <= tallest; height += 4) {
    int count = 1 << (tallest - height + 4), check = 0;
    for (int i = 1; i <= count; i++) {
      Node *tree = build(height, i % 8);
      check = (check + sum(tree)) % 1000003;
      release(tree);
    }
    printf("%d trees of height %d check %d\n", count, height, check);
  }
  printf("kept tree check %d\n", sum(kept));
  release(kept);
  return 0;
}
