@echo off
rem Runs edgecover from an unpacked archive.
setlocal

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%JAVA%" goto badHome
if not defined JAVA_HOME where /q java.exe || goto noJava

rem The JVM's own warnings would otherwise go to standard output.
set "FLAGS=-XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr -XX:-UsePerfData"
set "FLAGS=%FLAGS% -XX:MaxRAMPercentage=75 -XX:NewRatio=7 -Dedgecover.terminal=console"

"%JAVA%" %FLAGS% %JAVA_OPTS% -cp "%~dp0..\lib\*" org.edgecover.cli.Main %*
exit /b %ERRORLEVEL%

:badHome
>&2 echo edgecover: JAVA_HOME has no bin\java.exe: correct it or unset it
exit /b 1

:noJava
>&2 echo edgecover: Java was not found: install Java 17 or later, or set JAVA_HOME
exit /b 1
