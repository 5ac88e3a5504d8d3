@echo off
rem Starts the packaged program on Windows. It writes UTF-8, so the console gets that code page meanwhile.
setlocal
for /f "tokens=2 delims=:." %%p in ('chcp') do set codepage=%%p
chcp 65001 >nul
"%~dp0vendorscope-java.exe" %*
set status=%errorlevel%
chcp %codepage% >nul
exit /b %status%
