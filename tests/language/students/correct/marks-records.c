#include <stdio.h>
#include <stdlib.h>
#include <locale.h>

struct disciplina { char nome[30]; float notas[3]; double media; };

int main(void)
{
   setlocale(LC_ALL, "Portuguese");
   int n, i, j;
   printf("Número de disciplinas: ");
   scanf("%i", &n);
   struct disciplina *v = (struct disciplina*) malloc(n * sizeof(struct disciplina)), aux;
   if (v == NULL) { perror("malloc"); exit(1); }
   for (i = 0; i < n; i++) {
      getchar();
      scanf("%[^\n]s", &(v+i)->nome);
      v[i].media = 0;
      for (j = 0; j <= 2; j++) { scanf("%f", &v[i].notas[j]); v[i].media += v[i].notas[j] / 3; }
   }
   for (i = 0; i < n-1; i++)
      for (j = 0; j < n-i-1; j++)
         if (v[j].media < v[j+1].media) { aux = v[j]; v[j] = v[j+1]; v[j+1] = aux; }
   for (i = 0; i < n; i++) printf("\n%dº %-22s %5.2lf %s", i+1, v[i].nome, v[i].media, v[i].media >= 7 ? "✓" : "✗");
   free(v);
}
