#include <iostream>
#include <cmath>
using namespace std;
class Complex
{
private:
    float re, im;
    static int objects;
public:
    Complex() : re(0), im(0) { objects++; }
    Complex(float r, float i = 0) { re = r; im = i; objects++; }
    Complex(Complex const &c) { *this = c; objects++; cout << "copy "; }
    ~Complex() { objects--; }
    Complex operator+(Complex c) { Complex t; t.re = re + c.re; t.im = im + c.im; return t; }
    friend Complex operator*(Complex &, Complex &);
    void operator-() { re = -re; im = -im; }
    bool operator!() { return !re && !im; }
    float mod() { return sqrt(pow(re, 2) + im * im); }
    static void count() { cout << objects << " objects" << endl; }
    void display(void);
};
int Complex ::objects = 0;
inline void Complex ::display(void) { cout << re << (im < 0 ? " - " : " + ") << abs(im) << "i" << endl; }
Complex operator*(Complex &a, Complex &b) { return (Complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re)); }
template <class T> void swapp(T &a, T &b) { T t = a; a = b; b = t; }
Complex origin;
int main()
{
    Complex c1(2.5, 3), c2 = Complex(1, -4), c3, arr[3] = {1, Complex(2, 2)};
    c3 = c1 + c2 + 1;
    c3.display();
    -c3;
    (c3 * c1).display();
    swapp(c1, arr[1]);
    Complex *p = new Complex[2]{{3, 4}};
    cout << p->mod() << " " << !p[1] << " " << !origin << " " << scientific << c1.mod() << endl;
    c1.count();
    delete[] p;
    Complex::count();
    return (0);
}
