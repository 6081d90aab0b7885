      *    ONE MOVEMENT, AS THE LEDGER AND THE PRINT BUREAU TAKE IT
       01  POSTING-RECORD.
           05  POST-ACCOUNT            PIC X(10).
           05  POST-DATE               PIC 9(8).
           05  POST-KIND               PIC X(3).
           05  POST-AMOUNT             PIC S9(9)V99 COMP-3.
