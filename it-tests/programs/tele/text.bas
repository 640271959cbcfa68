REM dialect: tele
print th_re$("a{b} [c]", "{\w}") th_re$("x] y", "[][:alpha:]]+") th_re$("a1 b2", "\d", 0) th_re("aA", "a", 1, 1)
print th_sed$("a.b.c", "\.", "$1\n", "g") " " th_sed$("  x", "^\s+") " " th_sed$("ab", "(a)(b)", "$2$1")
print th_sprintf$("%-4d|%+d|%05.1f|%e|%g|%G|%#x|%o|%u|%c|%.2s|%%|%q", 7, 7, -2.25, 1234.5, 1e-5, 1e10, 255, 8, 3, 65, "abc")
print th_sprintf$("%y %H %z %a %*d %3r %B", "ff", 1.5, "3FC00000", 1, 3, 4) <> ""; th_sprintf$("%y %H %z %a %*d", "ff", 1.5, "3FC00000", 1, 3, 4)
long$ = string$(20, "é?") : print th_uud$(th_uue$(long$)) = long$; th_b64d$(th_b64e$(long$)) = long$; th_md5base64$("FOO")
print th_localtime$(0) th_localtime(8, 1e9) th_gmtime(6, 0)
th_exec "echo $TZ"; zone$ : print len(zone$) user$ th_plan$
print th_re("a", "(")
