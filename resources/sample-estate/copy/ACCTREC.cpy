      *    ONE SAVINGS ACCOUNT: A RECORD OF THE ACCOUNTS FILE
       01  ACCOUNT-RECORD.
           05  ACCT-NUMBER             PIC X(10).
           05  ACCT-HOLDER             PIC X(30).
           05  ACCT-PRODUCT            PIC X.
               88  ACCT-NOTICE         VALUE 'N'.
               88  ACCT-FIXED-TERM     VALUE 'F'.
           05  ACCT-STATE              PIC X.
               88  ACCT-CLOSED         VALUE 'C'.
           05  ACCT-CURRENCY           PIC X(3).
           05  ACCT-BALANCE            PIC S9(9)V99 COMP-3.
           05  ACCT-LAST-POSTED        PIC 9(8).
           05  FILLER                  PIC X(21).
