@echo off
rem Runs Vendorscope from this checkout, building it first if the sources have changed.
setlocal DisableDelayedExpansion
set "vs_checkout=%~dp0"
set "vs_built=%~dp0app\target\launcher"
set "vs_tools=%vs_built%\classes;%~dp0model\target\launcher\classes"
set "vs_log=%~dp0target\launcher.log"
set "vs_java=%JAVA_HOME%\bin\java.exe"
rem Left to itself, cmd would look in the working folder first, which may be a project that is not trusted.
if not defined JAVA_HOME for %%p in (java.exe) do set "vs_java=%%~$PATH:p"
if not exist "%vs_java%" (
  echo vendorscope: Java was not found. Install JDK 17 or later, or set JAVA_HOME. 1>&2
  exit /b 2
)

"%vs_java%" -XX:TieredStopAtLevel=1 -cp "%vs_tools%" vendorscope.buildtools.Untouched "%vs_checkout%." "%vs_built%\sources.time" <nul >nul 2>&1
if errorlevel 1 call :build
if errorlevel 1 exit /b 2

"%vs_java%" "@%vs_checkout%config\java.options" "-XX:SharedArchiveFile=%vs_built%\classes.jsa" %VENDORSCOPE_JAVA_OPTS% -cp "%vs_built%\vendorscope.jar;%vs_built%\lib\*" vendorscope.app.Main %*
exit /b %errorlevel%

:build
for %%p in (mvn.cmd) do set "vs_maven=%%~$PATH:p"
if not exist "%vs_maven%" (
  echo vendorscope: Maven is needed to build Vendorscope. Install it, then run this again. 1>&2
  exit /b 2
)
rem Windows cannot rename a folder that has an open file, so a build that is in use stays whole.
if exist "%vs_built%.old" rmdir /s /q "%vs_built%.old"
if exist "%vs_built%" ren "%vs_built%" launcher.old 2>nul
if exist "%vs_built%" (
  echo vendorscope: its sources have changed, but it is still running. Close it, then run this again. 1>&2
  exit /b 2
)
echo Building Vendorscope. This happens once, and again when its sources change. 1>&2
for %%f in (app\target\launcher.old model\target\launcher resources\target\launcher) do (
  if exist "%vs_checkout%%%f" rmdir /s /q "%vs_checkout%%%f"
)
if not exist "%vs_checkout%target" mkdir "%vs_checkout%target"
rem Made before the build, so that a file edited meanwhile counts as changed.
echo.>"%vs_checkout%target\sources.time"
pushd "%vs_checkout%"
call "%vs_maven%" -B -q -f "%vs_checkout%pom.xml" -Dlauncher package <nul >"%vs_log%" 2>&1
set "vs_status=%errorlevel%"
popd
if not "%vs_status%"=="0" (
  type "%vs_log%" 1>&2
  echo vendorscope: the build failed. It needs JDK 17 or later, and the network the first time. 1>&2
  exit /b 2
)
rem Classes that Java has archived load several times faster. Without the archive everything still works.
"%vs_java%" -cp "%vs_tools%" vendorscope.buildtools.ClassArchive "%vs_built%" <nul >>"%vs_log%" 2>&1
move /y "%vs_checkout%target\sources.time" "%vs_built%\sources.time" >nul
exit /b 0
