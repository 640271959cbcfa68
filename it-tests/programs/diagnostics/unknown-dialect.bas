REM dialect: cobol
PRINTLN 1
