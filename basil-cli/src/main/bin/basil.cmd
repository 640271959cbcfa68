@echo off
rem Runs the basil command from an unpacked distribution, in which it writes nothing.
setlocal
for %%H in ("%~dp0..") do set "BASIL_HOME=%%~fH"

set "BASIL_JAVA="
if defined JAVA_HOME set "BASIL_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME for %%J in (java.exe) do set "BASIL_JAVA=%%~$PATH:J"
if not exist "%BASIL_JAVA%" (
  echo basil: error: Basil needs Java 17 or later, and java.exe was not found 1>&2
  exit /b 1
)

"%BASIL_JAVA%" -XX:-UsePerfData -Xshare:auto -Xlog:disable %BASIL_JAVA_OPTS% -jar "%BASIL_HOME%\basil.jar" %*
exit /b %ERRORLEVEL%
