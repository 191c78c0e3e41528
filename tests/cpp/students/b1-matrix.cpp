#include <iostream>
#include <iomanip>
#include <cassert>
using std::cout; using std::endl; using std::ostream;

template <class T> class Matrix;
template <class T> ostream& operator<<(ostream&, const Matrix<T>&);

template <class T>
class Matrix {
    int rows, cols;
    T** a;
    void allocate() { a = new T*[rows]; for (int i = 0; i < rows; ++i) a[i] = new T[cols](); }
    void release() { for (int i = 0; i < rows; ++i) delete[] a[i]; delete[] a; }
    void copy(const Matrix& m) { for (int i = 0; i < rows; ++i) for (int j = 0; j < cols; ++j) a[i][j] = m.a[i][j]; }
public:
    explicit Matrix(int r = 2, int c = 2) : rows(r), cols(c) { allocate(); }
    Matrix(const Matrix<T>& m) : rows(m.rows), cols(m.cols) { allocate(); copy(m); }
    ~Matrix() { release(); }
    Matrix<T>& operator=(const Matrix<T>& m);
    T* operator[](int i) { return a[i]; }
    const T& operator()(int i, int j) const { return a[i][j]; }
    Matrix operator*(const Matrix& m) const {
        if (cols != m.rows) throw "dimension mismatch";
        Matrix r(rows, m.cols);
        for (int i = 0; i < rows; i++) for (int j = 0; j < m.cols; j++) for (int k = 0; k < cols; k++) r[i][j] += a[i][k] * m(k, j);
        return r;
    }
    static Matrix identity(int n) { Matrix r(n, n); while (n--) r[n][n] = T(1); return r; }
    friend ostream& operator<< <>(ostream&, const Matrix<T>&);
};
template <class T>
Matrix<T>& Matrix<T>::operator=(const Matrix<T>& m) {
    if (this != &m) { release(); rows = m.rows; cols = m.cols; allocate(); copy(m); }
    return *this;
}
template <class T>
ostream& operator<<(ostream& os, const Matrix<T>& m) {
    for (int i = 0; i < m.rows; i++, os << endl) for (int j = 0; j < m.cols; j++) os << std::setw(14) << m.a[i][j];
    return os;
}
int main() {
    Matrix<long long> f, r = Matrix<long long>::identity(2);
    f[0][0] = f[0][1] = f[1][0] = 1;
    for (int e = 50; e; e >>= 1, f = f * f) { if (e & 1) r = r * f; if (e == 1) break; }
    cout << r;
    assert(r(0, 1) == r(1, 0) && "symmetric");
    Matrix<double> x(2, 3);
    x[1][2] = 1.0 / 3;
    cout << x;
    try { cout << x * x; } catch (const char* msg) { cout << msg << endl; }
}
