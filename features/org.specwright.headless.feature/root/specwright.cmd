@echo off
rem Starts the installed product on Windows: a command runs in the terminal; nothing, or a project folder, opens the workbench.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
rem Only Java 17 and newer know this option.
"%java%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 goto unfit
pushd "%~dp0plugins"
for %%j in (org.specwright.launcher_*.jar) do set "launcher=%~dp0plugins\%%j"
for %%j in (org.eclipse.osgi_*.jar) do set "framework=%~dp0plugins\%%j"
popd

:start
"%java%" -XX:MaxRAMPercentage=70 --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow -Dfile.encoding=UTF-8 %JAVA_OPTS% -cp "%launcher%;%framework%" org.specwright.launcher.Launcher %*
rem 23 and 24 are the workbench asking for a restart.
if %errorlevel%==23 goto start
if %errorlevel%==24 goto start
exit /b %errorlevel%

:unfit
set "cause=this Java is older than 17"
"%java%" -version >nul 2>&1
if errorlevel 1 set "cause=Java was not found"
echo specwright: %cause%. Install Java 17 or newer, or point JAVA_HOME at it. 1>&2
exit /b 3
