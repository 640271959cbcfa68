REM dialect: smallbasic
sub attempt(n)
  try
    select case n
    case 1: print 1 / 0
    case 2: a = [1]: print a(1)
    case 3: print [1, 2] + [1]
    case 4: a = 5: a(0) = 1
    case 5: open "absent.txt" for input as #1
    case 6: print #3, "x"
    case 7: read x
    case 8: print inverse([1, 2; 2, 4])
    case 9: print array("{a: [1}")
    case 10: print maxint + 1
    case 11: m = {}: m.go()
    case 12: print sin([1])
    case 13: attempt2
    case 14: (p, q) = [1]
    case 15: print julian(30, 2, 2025)
    case 16: dim a(-5)
    case 17: open "SOCL:127.0.0.1:9" as #1
    case 18: mkdir "."
    end select
  catch "Stack"
    print "too deep"
  catch e
    print e
  end try
end
sub attempt2: attempt2: end
for i = 1 to 18 do attempt i
try
  try: throw "inner ", 2: catch "other": print "wrong": end try
catch "inner"
  print "passed on"
end try
sub load(name)
  tload name, lines
end
load "absent.txt"
