# trikern solve: a common line, and two isolated points beside it
x,y
0
(x-y)*(x^2+y^2-5),
(x-y)*(x+y-3)
