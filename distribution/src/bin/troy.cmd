@echo off
rem Runs Troy with Java 17 or later: that of JAVA_HOME, or else the one on the PATH.
rem TROY_OPTS holds further options for Java, such as -Xmx8g.
setlocal
set "TROY_JAVA=java"
if defined JAVA_HOME set "TROY_JAVA=%JAVA_HOME%\bin\java.exe"
rem Java refuses two collectors, so ours gives way to the user's, and to a file that may name one.
set "TROY_COLLECTOR=-XX:+UseParallelGC"
(set TROY_OPTS & set JAVA_TOOL_OPTIONS & set JDK_JAVA_OPTIONS & set _JAVA_OPTIONS) 2>nul | findstr /r /c:"XX:+Use.*GC" /c:"XX:Flags=" /c:"XX:VMOptionsFile=" /c:"[= ]@" >nul && set "TROY_COLLECTOR="
"%TROY_JAVA%" %TROY_COLLECTOR% %TROY_OPTS% -p "%~dp0..\lib" -m io.troymm.cli/io.troymm.cli.Main %*
exit /b %ERRORLEVEL%
