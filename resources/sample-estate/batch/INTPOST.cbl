       IDENTIFICATION DIVISION.
       PROGRAM-ID. INTPOST.
      *----------------------------------------------------------------
      * MONTH END: WORKS OUT THE INTEREST ON EACH SAVINGS ACCOUNT AND
      * WRITES ONE POSTING PER ACCOUNT FOR THE LEDGER.
      *----------------------------------------------------------------
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT ACCOUNT-FILE ASSIGN TO ACCOUNTS
               FILE STATUS IS WS-ACCOUNT-STATUS.
           SELECT POSTING-FILE ASSIGN TO POSTINGS
               FILE STATUS IS WS-POSTING-STATUS.
           SELECT FICHE-FILE ASSIGN TO FICHE.

       DATA DIVISION.
       FILE SECTION.
       FD  ACCOUNT-FILE
           RECORDING MODE IS F.
           COPY ACCTREC.

       FD  POSTING-FILE
           RECORDING MODE IS F.
           COPY POSTREC.

       FD  FICHE-FILE
           RECORDING MODE IS F.
       01  FICHE-LINE                  PIC X(132).

       WORKING-STORAGE SECTION.
       01  WS-ACCOUNT-STATUS           PIC XX.
           88  ACCOUNT-IO-OK           VALUE '00'.
           88  END-OF-ACCOUNTS         VALUE '10'.
       01  WS-POSTING-STATUS           PIC XX.
           88  POSTING-IO-OK           VALUE '00'.
           88  POSTING-TAPE-FULL       VALUE '34'.

       01  WS-WITHHOLD-SWITCH          PIC X VALUE 'N'.
           88  TAX-IS-WITHHELD         VALUE 'Y'.

       01  WS-RUN-DATE                 PIC 9(8).
       01  WS-DAYS                     PIC S9(5) COMP-3.
       01  WS-RATE                     PIC 9V9(4) COMP-3.
       01  WS-INTEREST                 PIC S9(9)V99 COMP-3.
       01  WS-TAX                      PIC S9(9)V99 COMP-3.
       01  WS-CENTURY-PIVOT            PIC 99 VALUE 50.

       01  WS-TOTALS.
           05  WS-POSTING-COUNT        PIC 9(7) VALUE ZERO.
           05  WS-INTEREST-TOTAL       PIC 9(11)V99 VALUE ZERO.
           05  WS-PASSBOOK-COUNT       PIC 9(7) VALUE ZERO.

           COPY ABENDWS.

       PROCEDURE DIVISION.
       A000-MAIN SECTION.
           PERFORM B000-START
           PERFORM C000-POST-ACCOUNT UNTIL END-OF-ACCOUNTS
           PERFORM D000-FINISH
           GOBACK.

      *----------------------------------------------------------------
      * OPEN THE FILES AND READ THE FIRST ACCOUNT
      *----------------------------------------------------------------
       B000-START SECTION.
           ACCEPT WS-RUN-DATE FROM DATE YYYYMMDD
           OPEN INPUT ACCOUNT-FILE OUTPUT POSTING-FILE
           IF NOT ACCOUNT-IO-OK OR NOT POSTING-IO-OK
               MOVE 'CANNOT OPEN THE FILES' TO ABEND-REASON
               PERFORM Z900-ABEND
               MOVE 12 TO RETURN-CODE
           END-IF
           PERFORM R000-READ-ACCOUNT.

      *----------------------------------------------------------------
      * ONE POSTING FOR EACH OPEN ACCOUNT THAT IS IN CREDIT
      *----------------------------------------------------------------
       C000-POST-ACCOUNT SECTION.
       C100-SELECT.
           IF ACCT-CLOSED OR ACCT-BALANCE NOT > ZERO
               GO TO C900-NEXT
           END-IF.

       C200-RATE.
           EVALUATE TRUE
               WHEN ACCT-FIXED-TERM
                   MOVE 0.0410 TO WS-RATE
               WHEN ACCT-NOTICE
                   MOVE 0.0325 TO WS-RATE
               WHEN OTHER
                   MOVE 0.0150 TO WS-RATE
           END-EVALUATE
           GO TO C400-INTEREST.

      *    HALF A POINT MORE ON LARGE BALANCES
       C300-LOYALTY-BONUS.
           IF ACCT-BALANCE > 25000
               ADD 0.0050 TO WS-RATE
           END-IF.

       C400-INTEREST.
           CALL 'DAYCOUNT' USING ACCT-LAST-POSTED WS-RUN-DATE WS-DAYS
           COMPUTE WS-INTEREST ROUNDED =
               ACCT-BALANCE * WS-RATE * WS-DAYS / 365
           IF TAX-IS-WITHHELD
               PERFORM T000-WITHHOLD-TAX
           END-IF
           PERFORM W000-WRITE-POSTING.

       C900-NEXT.
           PERFORM R000-READ-ACCOUNT.

      *----------------------------------------------------------------
      * CLOSE THE FILES AND PRINT THE CONTROL TOTALS
      *----------------------------------------------------------------
       D000-FINISH SECTION.
           CLOSE ACCOUNT-FILE POSTING-FILE
           DISPLAY 'INTPOST POSTINGS ' WS-POSTING-COUNT
           DISPLAY 'INTPOST INTEREST ' WS-INTEREST-TOTAL.

      *----------------------------------------------------------------
      * RESTATE A BALANCE HELD IN A NATIONAL CURRENCY
      *----------------------------------------------------------------
       E000-RESTATE-IN-EURO SECTION.
       E100-CONVERT.
           IF ACCT-CURRENCY = 'EUR'
               GO TO E900-EXIT
           END-IF
           CALL 'EUROCONV' USING ACCT-CURRENCY ACCT-BALANCE
           MOVE 'EUR' TO ACCT-CURRENCY.

       E900-EXIT.
           EXIT.

      *----------------------------------------------------------------
      * READ THE NEXT ACCOUNT
      *----------------------------------------------------------------
       R000-READ-ACCOUNT SECTION.
           READ ACCOUNT-FILE
           IF NOT ACCOUNT-IO-OK AND NOT END-OF-ACCOUNTS
               MOVE 'CANNOT READ THE ACCOUNTS' TO ABEND-REASON
               PERFORM Z900-ABEND
           END-IF.

      *----------------------------------------------------------------
      * DEDUCT TAX AT SOURCE
      *----------------------------------------------------------------
       T000-WITHHOLD-TAX SECTION.
           COMPUTE WS-TAX ROUNDED = WS-INTEREST * 0.20
           SUBTRACT WS-TAX FROM WS-INTEREST.

      *----------------------------------------------------------------
      * WRITE THE POSTING AND ADD IT TO THE CONTROL TOTALS
      *----------------------------------------------------------------
       W000-WRITE-POSTING SECTION.
           MOVE ACCT-NUMBER TO POST-ACCOUNT
           MOVE WS-RUN-DATE TO POST-DATE
           MOVE 'INT' TO POST-KIND
           MOVE WS-INTEREST TO POST-AMOUNT
           WRITE POSTING-RECORD
           IF NOT POSTING-IO-OK
               MOVE 'CANNOT WRITE A POSTING' TO ABEND-REASON
               PERFORM Z900-ABEND
           END-IF
           ADD 1 TO WS-POSTING-COUNT
           ADD WS-INTEREST TO WS-INTEREST-TOTAL.

       Z000-COMMON SECTION.
           COPY ABENDPD.
