@echo off
rem Opens the window by Thalweg.exe. Where that has been removed, a console stays to show a failure.
if not exist "%~dp0Thalweg.exe" goto console
start "" "%~dp0Thalweg.exe" %*
exit /b 0

:console
call "%~dp0thalweg.cmd" %*
if errorlevel 1 pause
