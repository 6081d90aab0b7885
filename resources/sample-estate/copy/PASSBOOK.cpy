      *    ONE LINE OF A PASSBOOK
       01  PASSBOOK-LINE.
           05  PASSBOOK-DATE           PIC 99/99/99.
           05  PASSBOOK-PAID-IN        PIC Z(8)9.99.
           05  PASSBOOK-PAID-OUT       PIC Z(8)9.99.
           05  PASSBOOK-BALANCE        PIC Z(8)9.99.
