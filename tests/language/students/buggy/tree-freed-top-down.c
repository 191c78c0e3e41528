#include <stdlib.h>
struct tree { int key; struct tree *left, *right; };
struct tree *insert(struct tree *root, int key) {
	if (root == NULL) { root = calloc(1, sizeof *root); root->key = key; }
	else if (key < root->key) root->left = insert(root->left, key);
	else root->right = insert(root->right, key);
	return root;
}
void destroy(struct tree *root) {
	if (!root) return;
	destroy(root->left);
	free(root);
	destroy(root->right); // use-after-free: freed on line 12
}
int main() { destroy(insert(insert(NULL, 2), 1)); }
