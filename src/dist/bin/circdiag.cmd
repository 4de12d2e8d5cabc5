@echo off
rem Runs circdiag from the jars in ..\lib. docs/install.md describes the environment variables.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
    echo circdiag: no java found. Install Java 17 or later, and set JAVA_HOME or PATH. 1>&2
    exit /b 70
)
set "MEMORY=-XX:+UseSerialGC -Xms384m -Xmn128m -XX:MinHeapFreeRatio=25 -XX:MaxRAMPercentage=75"
if defined CIRCDIAG_OPTS set "MEMORY="
"%JAVA%" %MEMORY% -Xlog:disable --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %CIRCDIAG_OPTS% -cp "%~dp0..\lib\*" io.github.circdiag.cli.Main %*
exit /b %ERRORLEVEL%
