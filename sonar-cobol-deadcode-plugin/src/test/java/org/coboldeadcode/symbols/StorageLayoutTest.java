package org.coboldeadcode.symbols;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StorageLayoutTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      PIC X(3)9A                        | 5
      PIC S9(5)V99                      | 7
      PIC S9(5) SIGN LEADING SEPARATE   | 6
      PIC S9(6) COMP-3                  | 4
      PIC 9(4) COMP                     | 2
      PIC S9(5) BINARY                  | 4
      PIC 9(10) COMPUTATIONAL-5         | 8
      PIC 9(5) COMP-X                   | 3
      PIC $$,$$9.99CR                   | 11
      PIC 99PP                          | 2
      PIC N(4)                          | 8
      COMP-2                            | 8
      USAGE POINTER                     | 4
      """)
  void sizesElementaryItems(String clauses, int bytes) throws IOException {
    assertThat(item(scopeOf("01  ITEM " + clauses + "."), "ITEM").size()).isEqualTo(bytes);
  }

  @Test
  void placesTablesOverlaysAndSlackBytes() throws IOException {
    Scope scope =
        scopeOf(
            """
            01  REC.
                05  HEAD PIC X(3).
                05  PARTS REDEFINES HEAD.
                    10  PART-A PIC X.
                    10  PART-B PIC XX.
                05  AMOUNTS COMP-3.
                    10  AMOUNT PIC 9(3) OCCURS 3.
                05  ALIGNED PIC S9(8) COMP SYNC.
            66  FRONT RENAMES PART-B THRU AMOUNTS.
            """);

    assertThat(scope.items())
        .map(item -> item + " " + item.offset() + "+" + item.size())
        .containsExactly(
            "REC 0+16",
            "HEAD 0+3",
            "PARTS 0+3",
            "PART-A 0+1",
            "PART-B 1+2",
            "AMOUNTS 3+6",
            "AMOUNT 3+2",
            "ALIGNED 12+4",
            "FRONT 1+8");
    assertThat(scope.items())
        .filteredOn(item(scope, "FRONT")::overlaps)
        .map(DataItem::name)
        .containsExactly("REC", "HEAD", "PARTS", "PART-B", "AMOUNTS", "AMOUNT", "FRONT");
  }

  @Test
  void letsAFieldBehindAVariableTableLieAnywhere() throws IOException {
    Scope scope =
        scopeOf(
            """
            01  REC.
                05  USED PIC 9.
                05  SLOT PIC X OCCURS 1 TO 5 DEPENDING ON USED.
                05  TRAILER PIC X.
            """);

    assertThat(item(scope, "TRAILER").overlaps(item(scope, "SLOT"))).isTrue();
  }

  private Scope scopeOf(String entries) throws IOException {
    return Scopes.of(folder, "DATA DIVISION. WORKING-STORAGE SECTION.\n" + entries);
  }

  private static DataItem item(Scope scope, String name) {
    return (DataItem) scope.named(name).get(0);
  }
}
