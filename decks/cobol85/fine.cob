       IDENTIFICATION DIVISION.
       PROGRAM-ID. FINE.
      * Works out the fine on one loan, on a given day.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  DAYS-LATE               PIC S9(5) COMP.
       LINKAGE SECTION.
       COPY LOAN REPLACING ==:L:== BY ==LOAN==.
       01  TODAY                   PIC 9(8).
       01  AMOUNT                  PIC S9(3)V99 PACKED-DECIMAL.
       PROCEDURE DIVISION USING LOAN-RECORD TODAY AMOUNT.
       ASSESS.
           COMPUTE DAYS-LATE = FUNCTION INTEGER-OF-DATE (TODAY)
                             - FUNCTION INTEGER-OF-DATE (LOAN-DUE)
           EVALUATE DAYS-LATE ALSO TRUE
               WHEN -99999 THRU 0 ALSO ANY
                   MOVE ZERO TO AMOUNT
               WHEN ANY ALSO LOAN-SHORT-LOAN
                   COMPUTE AMOUNT = FUNCTION MIN (DAYS-LATE * .25, 10)
               WHEN OTHER
                   COMPUTE AMOUNT ROUNDED = DAYS-LATE / 7 * .15
           END-EVALUATE
           EXIT PROGRAM.
