# trikern run separate: a grid of nine points
x,y
0
x*(x-1)*(x-2),
y*(y-1)*(y-2)
