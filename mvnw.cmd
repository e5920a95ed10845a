@echo off
rem Runs the pinned Maven on Windows. The first run fetches it through whatever mvn is on the PATH.
setlocal
set "version=3.9.16"
set "cache=%LOCALAPPDATA%\specwright\maven"
set "maven=%cache%\apache-maven-%version%\bin\mvn.cmd"
if exist "%maven%" goto run

where /q mvn
if errorlevel 1 (
  echo mvnw: Maven 3 was not found. Install it, and put its bin folder on the PATH. 1>&2
  exit /b 1
)
if not exist "%cache%" mkdir "%cache%"
rem Run outside the checkout: the old Maven must not see .mvn\extensions.xml.
pushd "%cache%"
call mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy "-Dartifact=org.apache.maven:apache-maven:%version%:tar.gz:bin" "-DoutputDirectory=."
if errorlevel 1 exit /b 1
tar -xzf "apache-maven-%version%-bin.tar.gz"
if errorlevel 1 exit /b 1
popd

:run
"%maven%" %*
