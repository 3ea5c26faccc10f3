# trikern run decompose: four points of a square, and one beside it
x,y
101
[x^2-x, y^2-y],
[x-2, y]
