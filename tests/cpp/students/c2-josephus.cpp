#include <iostream>
#include <string>
using namespace std;
template <class T>
struct Nodo { T dato; Nodo<T> *sig; Nodo(T d = T(), Nodo<T> *s = NULL) : dato(d), sig(s) {} };
template <class T>
class Lista {
protected:
    Nodo<T> *ultimo; int tam;
public:
    Lista() { ultimo = NULL; tam = 0; }
    virtual ~Lista();
    void insertar(T);
    T quitar();
    inline int getTam() { return tam; }
};
template <class T> Lista<T>::~Lista() { while (tam > 0) quitar(); }
template <class T> void Lista<T>::insertar(T d) {
    Nodo<T> *n = new Nodo<T>(d);
    n->sig = ultimo ? ultimo->sig : n;
    if (ultimo) ultimo->sig = n;
    ultimo = n; tam++;
}
template <class T> T Lista<T>::quitar() {
    if (!tam) throw string("lista vacía");
    Nodo<T> *p = ultimo->sig; T d = p->dato;
    ultimo->sig = p->sig;
    if (--tam == 0) ultimo = NULL;
    delete p;
    return d;
}
template <class T>
class Ronda : private Lista<T> {
public:
    using Lista<T>::insertar;
    using Lista<T>::getTam;
    T eliminar(int k) { while (--k && this->ultimo) Lista<T>::ultimo = this->ultimo->sig; return Lista<T>::quitar(); }
};
int main() {
    Ronda<string> r;
    const char *nombres[] = {"Ana", "José", "Luis", "Eva", "Íñigo"};
    for (const char *n : nombres) r.insertar(n);
    try { do { cout << r.eliminar(3) << " sale, "; cout << r.getTam() << "\n"; } while (true); }
    catch (string s) { cout << s << endl; }
}
