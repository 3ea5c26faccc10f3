# trikern run tower-mul: T1 and T2, then two factors
x,y
7
x^2+1,
y^2-x-2,
x*y+3,
2*x*y+y+1
