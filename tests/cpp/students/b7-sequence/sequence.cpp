#include <algorithm>
#include <cassert>
#include "sequence.h"
using namespace std;
namespace main_savitch_4
{
    const sequence::size_type sequence::DEFAULT_CAPACITY;
    sequence::sequence(size_type n) : used(0), current_index(0), capacity(n) { data = new value_type[n]; }
    sequence::sequence(const sequence& source) : data(NULL) { *this = source; }
    sequence::~sequence( ) { delete [ ] data; }
    void sequence::advance( ) { assert(is_item( )); ++current_index; }
    void sequence::resize(size_type n)
    {
        value_type *larger = new value_type[capacity = max(n, DEFAULT_CAPACITY)];
        copy(data, data + used, larger);
        delete [ ] data;
        data = larger;
    }
    void sequence::insert(const value_type& entry)
    {
        if (used == capacity) resize(size_type(1.5 * capacity) + 1);
        if (!is_item( )) start( );
        copy_backward(data + current_index, data + used, data + used + 1);
        data[current_index] = entry; ++used;
    }
    void sequence::attach(const value_type& entry)
    {
        size_type at = is_item( ) ? current_index + 1 : used;
        current_index = 0; insert(entry);
        rotate(data, data + 1, data + at + 1);
        current_index = at;
    }
    void sequence::remove_current( ) { copy(data + current_index + 1, data + used--, data + current_index); }
    void sequence::operator =(const sequence& source)
    {
        if (this == &source) return;
        used = 0; resize(source.capacity);
        copy(source.data, source.data + (used = source.used), data);
        current_index = source.current_index;
    }
    sequence::value_type sequence::current( ) const { return data[current_index]; }
}
main_savitch_4::sequence main_savitch_4::operator +(sequence a, sequence b) { for (b.start( ); b.is_item( ); b.advance( )) a.attach(b.current( )); return a; }
