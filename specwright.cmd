@echo off
rem On Windows, builds the product if it is missing, then runs it. After changing sources: mvnw -DproductOnly clean package
setlocal
set "product=%~dp0releng\org.specwright.product\target\products\specwright\win32\win32\x86_64\specwright.cmd"
if exist "%product%" goto run

echo Building Specwright. The first build downloads its libraries and takes a few minutes. 1>&2
pushd "%~dp0"
call "%~dp0mvnw.cmd" -B -ntp -q -DproductOnly clean package 1>&2
popd
if not exist "%product%" (
  echo specwright: the build failed; its messages are above. 1>&2
  exit /b 3
)

:run
"%product%" %*
