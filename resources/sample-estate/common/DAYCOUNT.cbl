       IDENTIFICATION DIVISION.
       PROGRAM-ID. DAYCOUNT.
      *----------------------------------------------------------------
      * THE NUMBER OF DAYS FROM ONE DATE (YYYYMMDD) TO ANOTHER.
      *----------------------------------------------------------------
       DATA DIVISION.
       LINKAGE SECTION.
       01  LK-FROM-DATE                PIC 9(8).
       01  LK-TO-DATE                  PIC 9(8).
       01  LK-DAYS                     PIC S9(5) COMP-3.

       PROCEDURE DIVISION USING LK-FROM-DATE LK-TO-DATE LK-DAYS.
       0000-MAIN.
           COMPUTE LK-DAYS = FUNCTION INTEGER-OF-DATE (LK-TO-DATE)
                           - FUNCTION INTEGER-OF-DATE (LK-FROM-DATE)
           GOBACK.
