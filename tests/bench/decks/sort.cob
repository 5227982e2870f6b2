       IDENTIFICATION DIVISION.
       PROGRAM-ID. SORTING.
      * Sorts a million records on a text key and a numeric one.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT WORK-FILE ASSIGN TO "sort.work".
       DATA DIVISION.
       FILE SECTION.
       SD  WORK-FILE.
       01  ENTRY-RECORD.
           02  BRANCH      PIC X(4).
           02  AMOUNT      PIC S9(9).
           02  SERIAL      PIC 9(7).
           02  FILLER      PIC X(60).
       WORKING-STORAGE SECTION.
       01  SEED            PIC 9(9) BINARY VALUE 1.
       01  PRODUCT         PIC 9(15) BINARY.
       01  QUOTIENT        PIC 9(9) BINARY.
       01  BRANCH-NUMBER   PIC 9(4).
       01  COUNTED         PIC 9(7) BINARY VALUE 0.
       01  RUNNING         PIC 9(13) BINARY VALUE 0.
       01  CHECK-SUM       PIC 9(18) VALUE 0.
       01  FINISHED        PIC X VALUE "N".
       PROCEDURE DIVISION.
       SORTING.
           SORT WORK-FILE ASCENDING BRANCH DESCENDING AMOUNT
               WITH DUPLICATES IN ORDER
               INPUT PROCEDURE MAKE-RECORDS
               OUTPUT PROCEDURE CHECK-RECORDS.
           DISPLAY CHECK-SUM.
           STOP RUN.
       MAKE-RECORDS.
           MOVE SPACES TO ENTRY-RECORD.
           PERFORM 1000000 TIMES
               MULTIPLY SEED BY 48271 GIVING PRODUCT
               DIVIDE PRODUCT BY 999999937 GIVING QUOTIENT
                   REMAINDER SEED
               MOVE QUOTIENT TO BRANCH-NUMBER
               MOVE BRANCH-NUMBER TO BRANCH
               SUBTRACT 500000000 FROM SEED GIVING AMOUNT
               ADD 1 TO COUNTED
               MOVE COUNTED TO SERIAL
               RELEASE ENTRY-RECORD
           END-PERFORM.
       CHECK-RECORDS.
           PERFORM UNTIL FINISHED = "Y"
               RETURN WORK-FILE
                   AT END MOVE "Y" TO FINISHED
                   NOT AT END
                       ADD SERIAL TO RUNNING
                       ADD RUNNING TO CHECK-SUM
               END-RETURN
           END-PERFORM.
