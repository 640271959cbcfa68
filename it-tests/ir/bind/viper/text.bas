5 REM dialect: viper
10 A$ = " basil "
20 IF LEN(A$) > 1 THEN PRINT UCASE$(TRIM$(A$))
