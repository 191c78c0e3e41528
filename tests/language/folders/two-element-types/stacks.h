void push_number(double), push_operator(char);
double pop_number(void);
char pop_operator(void);
