      *    THE TABLE SAVINGS.MOVEMENT AND ITS HOST VARIABLES
           EXEC SQL DECLARE SAVINGS.MOVEMENT TABLE
           ( ACCOUNT_NO                CHAR(10) NOT NULL,
             BOOKED_ON                 INTEGER NOT NULL,
             KIND                      CHAR(3) NOT NULL,
             AMOUNT                    DECIMAL(11, 2) NOT NULL,
             STATED                    CHAR(1) NOT NULL
           ) END-EXEC.
       01  DCLMOVEMENT.
           10  MOV-ACCOUNT-NO          PIC X(10).
           10  MOV-BOOKED-ON           PIC S9(9) USAGE COMP.
           10  MOV-KIND                PIC X(3).
           10  MOV-AMOUNT              PIC S9(9)V9(2) USAGE COMP-3.
