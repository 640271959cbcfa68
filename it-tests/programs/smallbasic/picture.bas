REM dialect: smallbasic
option predef grmode 100x80
option predef antialias off
color 15, 1: cls
print "hi"; xmax; ymax
line 0, 40 step 20, 0, 12: line 20, 60 color 10
rect 30, 30, 40, 40, rgb(1, 2, 3) filled
circle 70, 50, 10: paint step 0, 0, 14
drawpoly [0, 0, 9, 0, 0, 9], 50, 65 color 4 filled
corner = [99, 79]: pset corner, 2: line [85, 30], step [9, 0], 3
for p in [[10, 40], [20, 50], [35, 35], [75, 50], [80, 50], [52, 67], [99, 79], [90, 30], [90, 20]]
  print hex(-point(p[0], p[1])); " ";: locate 0, 0
next
print
window 0, 1, 0, 1: pset 0.5, 0.5, 13: window
print hex(-point(50, 40))
w = window(): w.setSize(120, 90): w.setLocation(1, 1): w.alert("done", "note")
print xmax
