@echo off
rem Runs Troy with Java 17 or later: that of JAVA_HOME, or else the one on the PATH.
rem TROY_OPTS holds further options for Java, such as -Xmx8g.
setlocal
set "TROY_JAVA=java"
if defined JAVA_HOME set "TROY_JAVA=%JAVA_HOME%\bin\java.exe"
"%TROY_JAVA%" -XX:+UseParallelGC %TROY_OPTS% -p "%~dp0..\lib" -m io.troymm.cli/io.troymm.cli.Main %*
exit /b %ERRORLEVEL%
