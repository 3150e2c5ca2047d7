@echo off
rem Runs Thalweg in a console, as thalweg.com does. THALWEG_OPTS holds options for Java.
rem The launcher compares its arguments with this line, to find a caret that was dropped.
setlocal EnableDelayedExpansion
set "THALWEG_TYPED=!CMDCMDLINE!"
setlocal DisableDelayedExpansion

set "JAVA=java"
if not defined JAVA_HOME goto chosen
set "JAVA_HOME=%JAVA_HOME:"=%"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
:chosen

rem Java answers as in: openjdk full version "17.0.15+6". Java 8 calls itself 1.8.
set "RELEASE="
for /f "tokens=3,4 delims=.+- " %%a in ('call "%JAVA%" -fullversion 2^>^&1') do if "%%a"=="version" set "RELEASE=%%b"
if not defined RELEASE goto missing
set "RELEASE=%RELEASE:"=%"
if %RELEASE% LSS 17 goto old

set "CACHE=%USERPROFILE%\.thalweg\cache"
if defined THALWEG_USER_DIR set "CACHE=%THALWEG_USER_DIR%\cache"
if defined THALWEG_CACHE set "CACHE=%THALWEG_CACHE%"
set "SHARE=-Xshare:auto"
if exist "%CACHE%\commands.jsa" set "SHARE=-XX:SharedArchiveFile=%CACHE%\commands.jsa"

"%JAVA%" -XX:MaxRAMPercentage=50 -XX:CompileThresholdScaling=5 -Xlog:disable -XX:-PrintWarnings "%SHARE%" "-Dthalweg.archive=%CACHE%\commands.jsa" %THALWEG_OPTS% -jar "%~dp0launcher.jar" %*
exit /b %ERRORLEVEL%

:missing
echo thalweg: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 2

:old
echo thalweg: "%JAVA%" is too old. Install Java 17 or later, or set JAVA_HOME to one. 1>&2
exit /b 2
