      * One book on loan. COPY it with a prefix in place of :L:.
       01  :L:-RECORD.
           05  :L:-READER          PIC X(12).
           05  :L:-TITLE           PIC X(24).
           05  :L:-DUE             PIC 9(8).
           05  :L:-KIND            PIC X.
               88  :L:-SHORT-LOAN  VALUE "S".
