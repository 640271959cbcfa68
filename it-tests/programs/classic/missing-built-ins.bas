REM dialect: classic
10 PRINT MAX(1); TI$; SCORE; A(1)
