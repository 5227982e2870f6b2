       IDENTIFICATION DIVISION.
       PROGRAM-ID. OVERDUE.
      * Lists a library's overdue books by reader, with their fines.
      * The first card is the date, and each other READER,TITLE,DUE,KIND
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT CARDS   ASSIGN TO SYSIN.
           SELECT SORTING ASSIGN TO "sorting".
       DATA DIVISION.
       FILE SECTION.
       FD  CARDS.
       01  CARD                    PIC X(80).
       SD  SORTING.
       COPY LOAN REPLACING ==:L:== BY ==LOAN==.
       WORKING-STORAGE SECTION.
       01  TODAY                   PIC 9(8).
       01  PROGRESS                PIC X VALUE SPACE.
           88  MORE-TO-COME        VALUE SPACE.
           88  NO-MORE             VALUE "E".
       01  AMOUNT                  PIC S9(3)V99 PACKED-DECIMAL.
       01  READERS.
           05  READER-COUNT        PIC 99 COMP VALUE ZERO.
           05  READER              OCCURS 0 TO 50 TIMES
                                   DEPENDING ON READER-COUNT
                                   INDEXED BY R.
               10  SURNAME         PIC X(12).
               10  OWED            PIC 9(4)V99.
       01  ROW.
           05  ROW-READER          PIC X(12).
           05  ROW-TITLE           PIC X(24).
           05  ROW-DUE             PIC 9999/99/99 BLANK WHEN ZERO.
           05  ROW-FINE            PIC $$$,$$9.99.
       PROCEDURE DIVISION.
       MAIN-LINE.
           SORT SORTING ON ASCENDING KEY LOAN-READER LOAN-DUE
               INPUT PROCEDURE READ-LOANS
               OUTPUT PROCEDURE LIST-LOANS
           PERFORM VARYING R FROM 1 BY 1 UNTIL R > READER-COUNT
               INITIALIZE ROW
               STRING SURNAME (R) DELIMITED BY "  "
                      " OWES" DELIMITED BY SIZE INTO ROW-TITLE
               MOVE OWED (R) TO ROW-FINE
               DISPLAY ROW
           END-PERFORM
           STOP RUN.

       READ-LOANS.
           OPEN INPUT CARDS
           READ CARDS AT END STOP RUN END-READ
           MOVE CARD (1:8) TO TODAY
           PERFORM UNTIL NO-MORE
               READ CARDS
                   AT END SET NO-MORE TO TRUE
                   NOT AT END PERFORM RELEASE-LOAN
               END-READ
           END-PERFORM
           CLOSE CARDS.

       RELEASE-LOAN.
           INITIALIZE LOAN-RECORD
           UNSTRING CARD DELIMITED BY "," OR ALL "  "
               INTO LOAN-READER LOAN-TITLE LOAN-DUE LOAN-KIND
           INSPECT LOAN-KIND CONVERTING "ns" TO "NS"
           RELEASE LOAN-RECORD.

       LIST-LOANS.
           SET MORE-TO-COME TO TRUE
           PERFORM WITH TEST AFTER UNTIL NO-MORE
               RETURN SORTING
                   AT END SET NO-MORE TO TRUE
                   NOT AT END PERFORM LIST-LOAN
               END-RETURN
           END-PERFORM.

       LIST-LOAN.
           CALL "FINE" USING BY CONTENT LOAN-RECORD TODAY
                             BY REFERENCE AMOUNT
           IF AMOUNT IS POSITIVE
               MOVE LOAN-READER TO ROW-READER
               MOVE LOAN-TITLE TO ROW-TITLE
               MOVE LOAN-DUE TO ROW-DUE
               MOVE AMOUNT TO ROW-FINE
               DISPLAY ROW
               PERFORM CHARGE-READER
           END-IF.

       CHARGE-READER.
           SET R TO 1
           SEARCH READER
               AT END
                   ADD 1 TO READER-COUNT
                   MOVE LOAN-READER TO SURNAME (READER-COUNT)
                   MOVE AMOUNT TO OWED (READER-COUNT)
               WHEN SURNAME (R) = LOAN-READER
                   ADD AMOUNT TO OWED (R)
           END-SEARCH.
