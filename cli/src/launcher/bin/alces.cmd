@echo off
rem Runs Alces on Windows, from the folder in which it was unpacked. See docs\install.md.
setlocal DisableDelayedExpansion
set "ALCES_LIB=%~dp0..\lib"

for %%j in (java.exe) do set "ALCES_JAVA=%%~$PATH:j"
if not defined JAVA_HOME goto check
set "ALCES_JAVA=%JAVA_HOME:"=%\bin\java.exe"
:check
if not defined ALCES_JAVA goto missing
if not exist "%ALCES_JAVA%" goto missing

rem Two files of options are left out if the user has chosen otherwise, which is so if the user's
rem options lose something when these words are taken out.
set "CHOSEN=- %ALCES_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%"
set "CHOSEN=%CHOSEN:"=%"
set "REST=%CHOSEN:+UseZGC=%"
set "REST=%REST:+UseG1GC=%"
set "REST=%REST:+UseSerialGC=%"
set "REST=%REST:+UseParallelGC=%"
set "REST=%REST:+UseShenandoahGC=%"
set "ALCES_COLLECTOR="
if "%REST%"=="%CHOSEN%" set ALCES_COLLECTOR="@%ALCES_LIB%\collector.options"
set "REST=%CHOSEN:+UseZGC=%"
set "REST=%REST:-Xm=%"
set "REST=%REST:HeapSize=%"
set "REST=%REST:MaxRAM=%"
set "ALCES_HEAP="
if "%REST%"=="%CHOSEN%" set ALCES_HEAP="@%ALCES_LIB%\heap.options"

set "ALCES_JARS=%ALCES_LIB%\alces.jar"
if defined ALCES_CLASSPATH set "ALCES_JARS=%ALCES_JARS%;%ALCES_CLASSPATH%"

"%ALCES_JAVA%" "@%ALCES_LIB%\jvm.options" %ALCES_COLLECTOR% %ALCES_HEAP% %ALCES_OPTS% -cp "%ALCES_JARS%" dev.alces.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo alces: error: cannot find java 1>&2
echo   fix: install Java 17 or later, and put it on the PATH or set JAVA_HOME to it 1>&2
exit /b 2
