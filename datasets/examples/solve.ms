# trikern solve: a circle, and a parabola that touches it
x,y
0
x^2+y^2-1,
y-2*x^2+1
