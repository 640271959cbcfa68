REM dialect: smallbasic
print random; csrlin; total
