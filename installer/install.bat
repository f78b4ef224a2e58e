@echo off
rem Double-click to install or upgrade xl-ntc for the current user. No administrator rights are needed.
setlocal
set "TASK=install"
if /i "%~1"=="uninstall" set "TASK=uninstall"
set "STATUS=1"
if not exist "%~dp0run.py" goto zipped

set "FOUND="
call :try py -3
call :try python
call :try python3
for /d %%D in ("%LOCALAPPDATA%\Programs\Python\Python3*") do call :try "%%~D\python.exe"
if not defined FOUND goto missing

call %FOUND% "%~dp0run.py" %TASK%
set "STATUS=%ERRORLEVEL%"
goto done

:try
if defined FOUND exit /b
rem Windows hides the files of the Microsoft Store's Python from Excel, so that one does not count.
rem A library that xl-ntc needs is not built for 32-bit or ARM64 Python.
call %* -c "import sys, sysconfig; sys.exit(sys.version_info < (3, 11) or sysconfig.get_platform() != 'win-amd64' or 'PythonSoftwareFoundation' in sys.base_prefix)" >nul 2>&1
if "%ERRORLEVEL%"=="0" set FOUND=%*
exit /b

:zipped
echo Extract the whole zip file first: right-click it and choose Extract All.
echo Then double-click installer\install.bat in the extracted folder.
echo.
echo Estrarre prima tutto il file zip: clic destro, poi Estrai tutto.
echo Poi fare doppio clic su installer\install.bat nella cartella estratta.
goto done

:missing
echo xl-ntc needs 64-bit x86 Python 3.11 or later, and none was found.
echo The 32-bit, ARM64 and Microsoft Store editions do not work, whichever Excel you have.
echo.
echo   1. Download the "Windows installer (64-bit)" from https://www.python.org/downloads/windows/
echo   2. Install it with the default choices.
echo   3. Double-click this file again.
echo.
echo xl-ntc richiede Python 3.11 o successivo, x86 a 64 bit, che non risulta installato.
echo Le edizioni a 32 bit, ARM64 e del Microsoft Store non funzionano, con nessun Excel.
echo.
echo   1. Scaricare "Windows installer (64-bit)" da https://www.python.org/downloads/windows/
echo   2. Installarlo con le scelte predefinite.
echo   3. Fare di nuovo doppio clic su questo file.

:done
echo.
pause
exit /b %STATUS%
