//DEADCODE JOB (ACCT),'COBOL DEAD CODE',CLASS=A,MSGCLASS=X,REGION=0M
//*
//* COPIES COBOL MEMBERS TO Z/OS UNIX AND SCANS THEM. THE LIBRARIES
//* ARE ONLY READ. THE REPORT GOES TO STDOUT AND TO DEAD-CODE.HTML.
//*
//* BEFORE THE FIRST RUN:
//*   - UPLOAD THE COMMAND-LINE JAR IN BINARY.
//*   - CHANGE THE JOB CARD AND THE SIX SETTINGS BELOW. JAVA MUST BE
//*     17 OR LATER. CP IS THE CODE PAGE OF YOUR MEMBERS.
//*
//* BPXBATCH JOINS THE LINES OF STDPARM, SO KEEP THE SEMICOLONS AND
//* PUT NO SEQUENCE NUMBERS IN COLUMNS 73-80.
//*
//SCAN     EXEC PGM=BPXBATCH
//STDOUT   DD SYSOUT=*
//STDERR   DD SYSOUT=*
//STDPARM  DD *
SH set -e;
JAVA=/usr/lpp/java/J17.0_64/bin/java;
JAR=/u/tools/cobol-deadcode-cli.jar;
PROGRAMS=PROD.COBOL.SOURCE;
COPYBOOKS=PROD.COBOL.COPYLIB;
CP=IBM1047;
OUT=$HOME/deadcode;
WORK=$OUT/members.$$;
mkdir -p $WORK/src $WORK/copy;
cd $WORK;
cp -U "//'$PROGRAMS'" src;
cp -U "//'$COPYBOOKS'" copy;
set +e;
SCAN="$JAVA -Xmx1g -jar $JAR scan --encoding $CP -I copy src copy";
$SCAN --format html -o $OUT/dead-code.html 2>/dev/null;
$SCAN -o report.txt 2>messages.txt;
RC=$?;
iconv -f UTF-8 -t IBM-1047 report.txt;
iconv -f UTF-8 -t IBM-1047 messages.txt >&2;
cd $OUT;
rm -r $WORK;
exit $RC
/*
