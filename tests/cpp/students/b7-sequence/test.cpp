#include <cctype>
#include <iostream>
#include "sequence.h"
using namespace std;
using main_savitch_4::sequence;
void show(sequence s) { for (s.start( ); s.is_item( ); s.advance( )) cout << s.current( ) << ' '; cout << endl; }
double get_number( ) { double r; cin >> r; return r; }
int main( )
{
    sequence test;
    char choice;
    do {
        cin >> choice;
        switch (choice = toupper(choice)) {
            case '!': test.start( ); break;
            case '+': test.advance( ); break;
            case 'I': test.insert(get_number( )); break;
            case 'A': test.attach(get_number( )); break;
            case 'R': test.remove_current( ); break;
            case 'D': test = test + test; break;
            case 'P': show(test); break;
            case 'Q': cout << "Ridicule is the best test of truth." << endl; break;
            default: cout << choice << " is invalid." << endl;
        }
    } while ((choice != 'Q'));
    return EXIT_SUCCESS;
}
