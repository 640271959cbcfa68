REM dialect: smallbasic
env "SEED=4"
chain "print env(\"SEED\") * 2: end: print 0"
chain ["x = 1", "option base 1", "print x"]
print "on"; x; lbound([1])
