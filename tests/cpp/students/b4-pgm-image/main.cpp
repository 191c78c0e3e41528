#include <cstdint>
#include <cstring>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <memory>
#include <sstream>
#include <vector>
using namespace std;
#pragma pack(push, 1)
struct Header { char magic[2]{'I', 'M'}; uint32_t width; uint16_t height; };
#pragma pack(pop)
static_assert(sizeof(Header) == 8, "packed");
class Image {
    int w, h;
    unique_ptr<uint8_t[]> px;
    struct Row { uint8_t* p; uint8_t& operator[](int c) { return p[c]; } };
public:
    Image(int w, int h) : w{w}, h{h}, px{new uint8_t[w * h]{}} {}
    Row operator[](int r) { return Row{px.get() + r * w}; }
    int operator()(int r, int c) const { return px[clamp_(r, h) * w + clamp_(c, w)]; }
    static int clamp_(int v, int n) { return v < 0 ? 0 : v >= n ? n - 1 : v; }
    static Image read(istream& in) {
        string line; stringstream body;
        getline(in, line);
        while (in.peek() == '#') in.ignore(256, '\n');
        body << in.rdbuf();
        int w, h, top; body >> w >> h >> top;
        Image im(w, h);
        for (int r = 0; r < h; r++) for (int c = 0, v; c < w && body >> v; c++) im[r][c] = v * 255 / top;
        return im;
    }
    Image blurred() const {
        Image out(w, h);
        for (int r = 0; r < h; r++) for (int c = 0; c < w; c++) out[r][c] = static_cast<uint8_t>(((*this)(r - 1, c) + (*this)(r + 1, c) + operator()(r, c - 1) + operator()(r, c + 1)) / 4.0f + .5f);
        return out;
    }
    void write(ostream&& out) const {
        Header hd; hd.width = w; hd.height = h;
        out.write((const char*)&hd, sizeof hd).write(reinterpret_cast<const char*>(&px[0]), w * h);
    }
};
int main() {
    ifstream f("tiny.pgm");
    Image im = Image::read(f);
    im = im.blurred();
    im.write(ofstream("out.bin", ios::binary));
    ifstream b("out.bin", ios::binary | ios::ate);
    streamsize size = b.tellg();
    b.seekg(0, b.beg);
    vector<unsigned char> bytes((istreambuf_iterator<char>(b)), istreambuf_iterator<char>());
    Header hd; memcpy(&hd, bytes.data(), sizeof(Header));
    cout << size << " bytes, " << hd.width << "x" << hd.height << "\n" << hex << uppercase << setfill('0');
    for (size_t i = 0; i < bytes.size(); ++i) cout << setw(2) << unsigned(bytes[i]) << (i % 8 == 7 ? '\n' : ' ');
}
