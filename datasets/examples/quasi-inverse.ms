# trikern run quasi-inverse: T1 and T2, then an element that is zero at two of the four points
x,y
101
x^2-2,
y^2-2,
x+y
