# trikern run compose: T1 and T2, then F, G1 and G2
x,y
7
x^2+1,
y^2-x,
x^2+3*y,
y,
x
