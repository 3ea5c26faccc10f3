# trikern solve: the eight affine flexes of an elliptic curve over F_11
x,y
11
y^2-x^3-x-1,
3*x^4+6*x^2+12*x-1
