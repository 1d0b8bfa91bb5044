@echo off
rem Runs Alces on Windows, from the folder in which it was unpacked. See docs\install.md.
setlocal DisableDelayedExpansion
set "ALCES_LIB=%~dp0..\lib"

set "ALCES_JAVA="
if defined JAVA_HOME set "ALCES_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_HOME for %%j in (java.exe) do set "ALCES_JAVA=%%~$PATH:j"
if not exist "%ALCES_JAVA%" goto nojava

rem The options in two of the files give way to the user's own. With delayed expansion, no character
rem in those can be taken for a part of a command.
setlocal EnableDelayedExpansion
set "CHOSEN=!ALCES_OPTS! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS! "
set "COLLECTOR=collector"
set "HEAP=heap"
for %%w in (SerialGC ParallelGC G1GC ZGC ShenandoahGC EpsilonGC) do if not "!CHOSEN:+Use%%w=!"=="!CHOSEN!" set "COLLECTOR=theirs"
for %%w in (-Xms -Xmx HeapSize RAMPercentage MaxRAM ZGC) do if not "!CHOSEN:%%w=!"=="!CHOSEN!" set "HEAP=theirs"
endlocal & set "COLLECTOR=%COLLECTOR%" & set "HEAP=%HEAP%"

set ALCES_FILES="@%ALCES_LIB%\jvm.options"
if "%COLLECTOR%"=="collector" set ALCES_FILES=%ALCES_FILES% "@%ALCES_LIB%\collector.options"
if "%HEAP%"=="heap" set ALCES_FILES=%ALCES_FILES% "@%ALCES_LIB%\heap.options"
set "ALCES_JARS=%ALCES_LIB%\alces.jar"
if defined ALCES_CLASSPATH set "ALCES_JARS=%ALCES_JARS%;%ALCES_CLASSPATH%"

"%ALCES_JAVA%" %ALCES_FILES% %ALCES_OPTS% -cp "%ALCES_JARS%" dev.alces.cli.Main %*
exit /b %ERRORLEVEL%

:nojava
>&2 echo alces: error: cannot find java
>&2 echo   fix: install Java 17 or later, and put it on the PATH or set JAVA_HOME to it
exit /b 2
