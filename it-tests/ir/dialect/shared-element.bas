REM dialect: smallbasic
' The first two accesses share a look-up. Replacing the element ends that.
pots = [{height: 1, leaves: 2}, {height: 3, leaves: 4}]
for i = 0 to 1
  pots(i).height += pots(i).leaves
  pots(i) = pots(0)
  print pots(i).height
next
