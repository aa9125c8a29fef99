/* A search tree of lists that grows while it is searched and walked. The C twin of linked.s. */
#include <stdio.h>
#include <stdlib.h>

typedef struct Entry {
  int stamp;
  struct Entry *earlier;
} Entry;

typedef struct Branch {
  int key;
  Entry *entries;
  struct Branch *smaller, *larger;
} Branch;

static Branch *branch(int key) {
  Branch *made = malloc(sizeof *made);
  *made = (Branch){key, NULL, NULL, NULL};
  return made;
}

static void insert(Branch *at, int wanted, int when) {
  while (at->key != wanted) {
    if (wanted < at->key) {
      if (!at->smaller)
        at->smaller = branch(wanted);
      at = at->smaller;
    } else {
      if (!at->larger)
        at->larger = branch(wanted);
      at = at->larger;
    }
  }
  Entry *made = malloc(sizeof *made);
  *made = (Entry){when, at->entries};
  at->entries = made;
}

static int walk(const Branch *tree, int check) {
  if (!tree)
    return check;
  check = walk(tree->smaller, check);
  for (const Entry *e = tree->entries; e; e = e->earlier)
    check = (check * 31 + e->stamp) % 1000003;
  return walk(tree->larger, check);
}

int main(void) {
  int insertions, walks, seed = 5, check = 0;
  if (scanf("%d %d", &insertions, &walks) != 2)
    return 1;
  Branch *root = branch(32768);
  for (int i = 1; i <= insertions; i++) {
    unsigned t = seed ^ seed >> 13;
    seed = (t ^ t << 18) & 0x7fffffff;
    insert(root, seed % 65536, i);
    if (i % (insertions / walks) == 0)
      check = walk(root, check);
  }
  printf("check %d\n", check);
  return 0;
}
