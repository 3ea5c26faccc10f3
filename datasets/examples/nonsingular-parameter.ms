# trikern run nonsingular: a circle of squared radius t and a hyperbola, over F_7(t)
t,x,y
7
x^2+y^2-t,
x*y-1
