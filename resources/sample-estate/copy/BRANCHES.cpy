      *    THE BRANCHES THAT PRINT THEIR OWN STATEMENTS
       01  BRANCH-VALUES.
           05  FILLER                  PIC X(14) VALUE '010HARBOUR'.
           05  FILLER                  PIC X(14) VALUE '020OLD TOWN'.
           05  FILLER                  PIC X(14) VALUE '030STATION'.
       01  BRANCH-TABLE REDEFINES BRANCH-VALUES.
           05  BRANCH OCCURS 3 TIMES.
               10  BRANCH-CODE         PIC 9(3).
               10  BRANCH-NAME         PIC X(11).
