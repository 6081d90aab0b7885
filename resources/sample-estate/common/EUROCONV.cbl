       IDENTIFICATION DIVISION.
       PROGRAM-ID. EUROCONV.
      *----------------------------------------------------------------
      * CONVERTS AN AMOUNT TO EURO AT THE FIXED CHANGEOVER RATE.
      *----------------------------------------------------------------
       DATA DIVISION.
       LINKAGE SECTION.
       01  LK-CURRENCY                 PIC X(3).
       01  LK-AMOUNT                   PIC S9(9)V99 COMP-3.

       PROCEDURE DIVISION USING LK-CURRENCY LK-AMOUNT.
       0000-MAIN.
           EVALUATE LK-CURRENCY
               WHEN 'DEM'
                   DIVIDE 1.95583 INTO LK-AMOUNT ROUNDED
               WHEN 'FRF'
                   DIVIDE 6.55957 INTO LK-AMOUNT ROUNDED
               WHEN 'NLG'
                   DIVIDE 2.20371 INTO LK-AMOUNT ROUNDED
               WHEN OTHER
                   MOVE 8 TO RETURN-CODE
           END-EVALUATE
           GOBACK.
