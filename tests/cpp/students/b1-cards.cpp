#include <algorithm>
#include <iostream>
#include <forward_list>
#include <string>
#include <vector>
using namespace std::string_literals;
class Card {
public:
    enum Suit { CLUBS, DIAMONDS, HEARTS, SPADES, SUITS };
    Card(int r, Suit s) : rank(r), suit(s) {}
    std::string str() const { return (rank > 10 ? std::string{"JQKA"[rank - 11]} : std::to_string(rank)) + " of "s + NAMES[suit]; }
    int getRank() const { return rank; }
private:
    static const std::string NAMES[SUITS];
    int rank; Suit suit;
};
const std::string Card::NAMES[] = {"Clubs", "Diamonds", "Hearts", "Spades"};
Card::Suit& operator++(Card::Suit& s) { return s = Card::Suit(s + 1); }
int main() {
    std::vector<Card> deck;
    for (Card::Suit s = Card::CLUBS; s < Card::SUITS; ++s) for (int r = 9; r <= 14; ++r) deck.push_back(Card(r, s));
    srand(7);
    for (int i = deck.size() - 1; i > 0; i--) std::swap(deck[i], deck[rand() % (i + 1)]);
    std::rotate(deck.begin(), deck.begin() + 5, deck.end());
    std::forward_list<Card> hand(deck.end() - 5, deck.end());
    deck.erase(deck.end() - 5, deck.end());
    hand.sort([](const Card& a, const Card& b) { return a.getRank() > b.getRank(); });
    for (const auto& c : hand) std::cout << c.str() << "\n";
    std::cout << std::count_if(deck.begin(), deck.end(), [](Card c) { return c.getRank() == 14; }) << " aces left of " << deck.size() << std::endl;
}
