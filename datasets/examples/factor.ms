# trikern run factor: a polynomial in one variable
x
7
3*x^5+x^3+x^2+5*x+1
