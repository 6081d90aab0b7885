@echo off
rem Runs the command line from a clone, where it first builds the jar if needed, or from the archive.
setlocal
set "DEADCODE_HOME=%~dp0"
set "MODULE=%DEADCODE_HOME%sonar-cobol-deadcode-plugin"
set "JAR=%DEADCODE_HOME%lib\cobol-deadcode-cli.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if not exist "%MODULE%\" goto run

call :find_jar
if not defined JAR goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; $main = $env:MODULE + '\src\main'; $sources = @(Get-Item -LiteralPath ($env:DEADCODE_HOME + 'pom.xml'), ($env:MODULE + '\pom.xml')) + @(Get-ChildItem -Recurse -LiteralPath $main); exit @($sources | Where-Object LastWriteTime -gt $built).Count" <nul
if not errorlevel 1 goto run

:build
echo cobol-deadcode: building the jar... 1>&2
call mvn -B -q -Dquick -f "%DEADCODE_HOME%pom.xml" package 1>&2
if errorlevel 1 (
  echo cobol-deadcode: the build failed; see above. 1>&2
  exit /b 2
)
call :find_jar

:run
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:-UsePerfData %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:find_jar
set "JAR="
for /f "delims=" %%J in ('dir /b /o:d "%MODULE%\target\*-cli.jar" 2^>nul') do set "JAR=%MODULE%\target\%%J"
exit /b 0
