/** A deck in the manner of System/360's first COBOL compiler runs as it was punched. */
import test from "tape";
import { machineRoom } from "../../support/machine-room.ts";

const STOCK = `
001010 IDENTIFICATION DIVISION.                                         STK00010
001020 PROGRAM-ID. 'STOCK1'.                                            STK00020
001025 AUTHOR. A. N. OTHER, D.P. DEPT.                                  STK00025
001030 REMARKS. LISTS THE STORE'S CARDS.                                STK00030
001040     * AMENDED 3/69 *                                             STK00040
001060 ENVIRONMENT DIVISION.                                            STK00060
001070 CONFIGURATION SECTION.                                           STK00070
001080   SOURCE-COMPUTER. IBM-360 F30.                                  STK00080
001090   OBJECT-COMPUTER. IBM-360 F30.                                  STK00090
001100 INPUT-OUTPUT SECTION.                                            STK00100
001110 FILE-CONTROL.                                                    STK00110
001115     SELECT CARD-IN ASSIGN TO 'SYS005' UNIT-RECORD 2540R.         STK00115
001120     SELECT LIST-OUT                                              STK00120
001130     ASSIGN TO 'SYS004' UNIT-RECORD 1403.                         STK00130
001150 DATA DIVISION.                                                   STK00150
001160 FILE SECTION.                                                    STK00160
001162  FD CARD-IN RECORDING MODE IS F, LABEL RECORDS ARE OMITTED,      STK00162
001163     RECORD CONTAINS 80 CHARACTERS, DATA RECORD IS CARD.          STK00163
001164  01 CARD.                                                        STK00164
001165     02 PART PICTURE X(6).                                        STK00165
001166     02 COUNT PICTURE 999 .                                       STK00166
001167     02 FILLER PICTURE X(71).                                     STK00167
001170  FD LIST-OUT                                                     STK00170
001180     LABEL RECORDS ARE OMITTED                                    STK00180
001185     RECORDING MODE IS F                                          STK00185
001190     DATA RECORD IS LIST-LINE.                                    STK00190
001200  01 LIST-LINE                                                    STK00200
001210     PICTURE X(133).                                              STK00210
001220 WORKING-STORAGE SECTION.                                         STK00220
001230  77 SUM PICTURE S9(6) COMPUTATIONAL-3 VALUE IS 000000.00 .       STK00230
002070  01 DETAIL.                                                      STK00240
002080     02 FILLER    PICTURE A(6)  VALUE SPACE.                      STK00250
002090     02 SHOWN     PICTURE ZZZ.99 .                                STK00260
002210  01 HEADING.                                                     STK00270
002230     02 FILLER    PICTURE A(6)   VALUE IS ' STOCK'.               STK00280
003050 PROCEDURE DIVISION.                                              STK00290
003060 START.                                                           STK00300
003070     OPEN INPUT CARD-IN, OUTPUT LIST-OUT.                         STK00310
003080     WRITE LIST-LINE FROM HEADING AFTER ADVANCING 0 LINES.        STK00320
003085 LOOP. READ CARD-IN AT END GO TO EOJ.                             STK00325
003090     IF COUNT IS POSITIVE THEN ADD COUNT TO SUM OTHERWISE NEXT    STK00330
003095     SENTENCE.                                                    STK00335
003100     MOVE COUNT TO SHOWN IN DETAIL.                               STK00340
003140     WRITE LIST-LINE FROM DETAIL AFTER ADVANCING 2 LINES.         STK00350
003150     GO TO LOOP.                                                  STK00360
003170     EJECT
003180 EOJ. CLOSE CARD-IN LIST-OUT.                                     STK00370
003185     DISPLAY 'TOTAL ' SUM UPON CONSOLE.                           STK00375
003190     STOP RUN .                                                   STK00380
`;

test("a quoted name, IBM's units, spaces before full stops, and names that were not yet reserved", (t) => {
  const room = machineRoom(STOCK, { machine: "ibm-360-30", language: "cobol85" });
  t.equal(room.messages, "");
  const run = room.cards("BOLT  012", "NUT   100").run();
  t.deepEqual(run.paper.split(/\s+/).filter(Boolean), ["STOCK", "12.00", "100.00"]);
  t.equal(run.value("SUM"), "112");
  t.end();
});
