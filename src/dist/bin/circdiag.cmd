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
rem A user's own choice of collector or heap replaces ours, since Java refuses two.
set "COLLECTOR=-XX:+UseSerialGC"
set "HEAP=-Xms384m -Xmn128m -XX:MinHeapFreeRatio=25 -XX:MaxRAMPercentage=75"
set "CHOSEN=%CIRCDIAG_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%"
set CHOSEN | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "COLLECTOR="
set CHOSEN | findstr /r /c:"-Xm[nsx]" /c:"HeapSize" /c:"MaxRAM" /c:"RAMPercentage" >nul && set "HEAP="
if not defined OPENBLAS_THREAD_TIMEOUT set "OPENBLAS_THREAD_TIMEOUT=20"
"%JAVA%" %COLLECTOR% %HEAP% -Xlog:disable --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow -Dcircdiag.launcher=0 %CIRCDIAG_OPTS% -cp "%~dp0..\lib\*" io.github.circdiag.cli.Main %*
rem Java and OpenBLAS exit 1 when they fail, which a script would take for "no". So the program says no with 101.
set "CODE=%ERRORLEVEL%"
if "%CODE%"=="101" exit /b 1
if not "%CODE%"=="1" exit /b %CODE%
echo circdiag: Java or OpenBLAS gave up, so there is no answer. Check CIRCDIAG_OPTS and the memory. 1>&2
exit /b 70
