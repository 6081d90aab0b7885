      *    WORK FIELDS OF ABENDPD
       01  ABEND-REASON                PIC X(40) VALUE SPACES.
       01  ABEND-CODE                  PIC S9(9) COMP VALUE +1000.
       01  ABEND-CLEAN-UP              PIC S9(9) COMP VALUE +1.
