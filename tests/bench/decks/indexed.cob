       IDENTIFICATION DIVISION.
       PROGRAM-ID. INDEXING.
      * Loads as many records as its card says, in scattered order,
      * then opens the file again and reads each in another order.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT ACCOUNTS ASSIGN TO "accounts.dat"
               ORGANIZATION INDEXED ACCESS RANDOM
               RECORD KEY ACCOUNT-NO.
       DATA DIVISION.
       FILE SECTION.
       FD  ACCOUNTS.
       01  ACCOUNT.
           02  ACCOUNT-NO  PIC 9(10).
           02  BALANCE     PIC 9(7).
           02  FILLER      PIC X(63).
       WORKING-STORAGE SECTION.
       01  HOW-MANY        PIC 9(7).
       01  STRIDE          PIC 9(7) BINARY.
       01  COUNTED         PIC 9(7) BINARY.
       01  PRODUCT         PIC 9(15) BINARY.
       01  QUOTIENT        PIC 9(9) BINARY.
       01  TOTAL           PIC 9(15) VALUE 0.
       PROCEDURE DIVISION.
       INDEXING.
           ACCEPT HOW-MANY.
           OPEN OUTPUT ACCOUNTS.
           MOVE SPACES TO ACCOUNT.
           MOVE 618033 TO STRIDE.
           PERFORM VARYING COUNTED FROM 1 BY 1 UNTIL COUNTED > HOW-MANY
               PERFORM CHOOSE-KEY
               MOVE COUNTED TO BALANCE
               WRITE ACCOUNT
           END-PERFORM.
           CLOSE ACCOUNTS.
           OPEN INPUT ACCOUNTS.
           MOVE 414213 TO STRIDE.
           PERFORM VARYING COUNTED FROM 1 BY 1 UNTIL COUNTED > HOW-MANY
               PERFORM CHOOSE-KEY
               READ ACCOUNTS
               ADD BALANCE TO TOTAL
           END-PERFORM.
           CLOSE ACCOUNTS.
           IF 2 * TOTAL NOT = HOW-MANY * (HOW-MANY + 1)
               DISPLAY "WRONG TOTAL " TOTAL UPON CONSOLE
               MOVE 1 TO RETURN-CODE.
           STOP RUN.
       CHOOSE-KEY.
           MULTIPLY COUNTED BY STRIDE GIVING PRODUCT.
           DIVIDE PRODUCT BY HOW-MANY GIVING QUOTIENT
               REMAINDER ACCOUNT-NO.
