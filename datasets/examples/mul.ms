# trikern run mul: two factors in one variable
x
101
x^2+3*x+5,
2*x^3-x+7
