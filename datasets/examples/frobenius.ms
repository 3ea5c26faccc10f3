# trikern run tower-mul: in a field of q = 2^6 elements, a^(q-2) times a is 1
u,v
2
u^2+u+1,
v^3+u,
(u+v)^62,
u+v
