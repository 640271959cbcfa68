REM dialect: smallbasic
open "a" for output as #1: print #1, "dill";
open "a" for input as #2
print #1, "s";
print lof(2); seek(1); lof(1); lof(2); eof(1)
seek #1, 1: print #1, "o";: close #1
print input(9, 2)
open "a" for append as #1: seek #1, 0: print #1, "!";: print seek(1); lof(2)
try: x = bgetc(1): catch e: print e: end try
try: bputc #2, 1: catch e: print e: end try
try: x = bgetc(2): catch e: print e: end try
try: seek #2, -1: catch e: print e: end try
try: open "a" for input as #2: catch e: print e: end try
try: open "a" for input as #257: catch e: print e: end try
try: open "none" for input as #3: catch e: print e: end try
try: close #3: catch e: print e: end try
close
open "log" for append as #16: open "log" for append as #2
print #16, "sixteen";: print #2, "two ";
close
tload "log", s, 1: print s; freefile
