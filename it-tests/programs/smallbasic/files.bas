REM dialect: smallbasic
open "a.txt" for output as #1
print #1, "1,\"x,y\",2.5"
print #1, using "##"; 7
close #1
open "a.txt" for append as #1: print #1, "grüß";: close #1
f = freefile
open "a.txt" for input as #f
input #f, a, b, c
line input #f, l
print a + c; b; "["; l; "]"; eof(f); input(4, f); eof(f); lof(f)
seek #f, 0: print bgetc(f); seek(f)
close
dim grid(1 to 2, 1): grid(2, 1) = {k: nil}
open "b.bin" for output as #2: write #2, grid, 0.1, "t": close #2
open "b.bin" for input as #2: read #2, g, r, t: close #2
print g; lbound(g); r; t
mkdir "sub": copy "a.txt", "sub/c.txt": chdir "sub"
print files("*"); files("../*.bin")
tload "c.txt", lines: print lines[2]
kill "c.txt": chdir "..": rmdir "sub": print exist("sub")
input "Name"; name
input "Two: ", p, q
lineinput rest
print name; p + q; rest; " "; command
