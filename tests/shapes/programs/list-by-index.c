#include <stdio.h>

/* Sorted list in parallel arrays. Slot 0 means "none". */
int valor[12], prox[12];
int inicio, usados;

void inserir(int v) {
  int novo = ++usados, ant = 0, p = inicio;
  valor[novo] = v;
  while (p != 0 && valor[p] < v) {
    ant = p;
    p = prox[p];
  }
  prox[novo] = p;
  if (ant == 0) inicio = novo;
  else prox[ant] = novo;
}

void mostrar(void) {
  for (int p = inicio; p != 0; p = prox[p]) printf("%d ", valor[p]);
  puts("");
}

int main(void) {
  int dados[] = {40, 15, 72, 33, 8, 56, 21};
  for (int i = 0; i < 7; i++) inserir(dados[i]);
  mostrar();
  prox[inicio] = prox[prox[inicio]];
  mostrar();
  return 0;
}
