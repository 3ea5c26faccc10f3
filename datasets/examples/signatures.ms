# trikern run signatures: a tangency and a cusp, each of multiplicity 3
x, y
101
(y-x^3) * (y^2-(x-1)^3),
y
