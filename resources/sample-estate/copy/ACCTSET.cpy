      *    SYMBOLIC MAP OF ACCTMAP, IN MAPSET ACCTSET
       01  ACCTMAPI.
           02  FILLER                  PIC X(12).
           02  ACCOUNTL                PIC S9(4) COMP.
           02  ACCOUNTF                PIC X.
           02  ACCOUNTI                PIC X(10).
           02  HOLDERL                 PIC S9(4) COMP.
           02  HOLDERF                 PIC X.
           02  HOLDERI                 PIC X(30).
           02  BALANCEL                PIC S9(4) COMP.
           02  BALANCEF                PIC X.
           02  BALANCEI                PIC X(13).
           02  MOVEDONL                PIC S9(4) COMP.
           02  MOVEDONF                PIC X.
           02  MOVEDONI                PIC X(10).
           02  MESSAGEL                PIC S9(4) COMP.
           02  MESSAGEF                PIC X.
           02  MESSAGEI                PIC X(40).
       01  ACCTMAPO REDEFINES ACCTMAPI.
           02  FILLER                  PIC X(12).
           02  FILLER                  PIC X(3).
           02  ACCOUNTO                PIC X(10).
           02  FILLER                  PIC X(3).
           02  HOLDERO                 PIC X(30).
           02  FILLER                  PIC X(3).
           02  BALANCEO                PIC -(9)9.99.
           02  FILLER                  PIC X(3).
           02  MOVEDONO                PIC 9999/99/99.
           02  FILLER                  PIC X(3).
           02  MESSAGEO                PIC X(40).
