       IDENTIFICATION DIVISION.
       PROGRAM-ID. LEAVE.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  ONLY-CLEARED.
           05  DAYS-TAKEN  PIC 99.
           05  DAYS-SOLD   PIC 99.
       01  GRADES.
           05  GRADE       PIC X VALUE 'A'.
       01  WEEKS           PIC 9 VALUE 4.
       LINKAGE SECTION.
       01  HOURS           PIC 99.
       PROCEDURE DIVISION USING HOURS.
           INITIALIZE ONLY-CLEARED
           DISPLAY DAYS-TAKEN
           IF HOURS > 40
               IF HOURS < 10
                   DISPLAY 'THE TESTS CONTRADICT EACH OTHER'
               END-IF
           END-IF
           ADD 1 TO WEEKS GIVING DAYS-TAKEN
           IF DAYS-TAKEN = 9
               DISPLAY 'THE SUM IS A CONSTANT'
           END-IF
           IF GRADES = 'B'
               DISPLAY 'THE GROUP IS A CONSTANT'
           END-IF
           IF GRADE > '9'
               DISPLAY 'ONLY IN ASCII'
           END-IF
           GOBACK.
