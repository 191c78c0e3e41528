// FILE: sequence.h
#ifndef MAIN_SAVITCH_SEQUENCE_H
#define MAIN_SAVITCH_SEQUENCE_H
#include <cstdlib>
namespace main_savitch_4
{
    class sequence
    {
    public:
        typedef double value_type;
        typedef std::size_t size_type;
        static const size_type DEFAULT_CAPACITY = 2;
        sequence(size_type initial_capacity = DEFAULT_CAPACITY);
        sequence(const sequence& source);
        ~sequence( );
        void start( ) { current_index = 0; }
        void advance( );
        void insert(const value_type& entry);
        void attach(const value_type& entry);
        void remove_current( );
        void operator =(const sequence& source);
        size_type size( ) const { return used; }
        bool is_item( ) const { return (current_index < used); }
        value_type current( ) const;
    private:
        void resize(size_type);
        value_type* data;
        size_type used, current_index, capacity;
    };
    sequence operator +(sequence a, sequence b);
}
#endif
