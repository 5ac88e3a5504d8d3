@echo off
rem Runs Vendorscope from this checkout. To rebuild, delete app\target\launcher.
setlocal
set "BUILT=%~dp0app\target\launcher"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%BUILT%\lib\vendorscope-model-*.jar" (
  echo Building Vendorscope. 1>&2
  pushd "%~dp0"
  call mvn -B -q -Dlauncher package 1>&2 || exit /b 2
  popd
)
"%JAVA%" -Dfile.encoding=UTF-8 %VENDORSCOPE_JAVA_OPTS% -cp "%BUILT%\vendorscope.jar;%BUILT%\lib\*" vendorscope.app.Main %*
