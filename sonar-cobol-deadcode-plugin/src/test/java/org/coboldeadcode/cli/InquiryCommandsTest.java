package org.coboldeadcode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coboldeadcode.analysis.Estates;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InquiryCommandsTest {
  private static final String PAY =
      """
      DATA DIVISION. WORKING-STORAGE SECTION.
      COPY TOTALS.
      01 SPARE PIC X.
      PROCEDURE DIVISION.
      MAIN.
          EXEC CICS HANDLE CONDITION NOTFND(ABSENT-ROW) END-EXEC
          EXEC SQL WHENEVER SQLERROR GO TO FAILED END-EXEC
          ACCEPT TOTALS
          IF TOTAL > 0 PERFORM POST THRU POST-EXIT END-IF
          CALL 'GONE' GOBACK.
      * A COMMENT
      POST.
          EXEC CICS UNLOCK FILE('F') END-EXEC.
      POST-MORE.
          EXEC SQL COMMIT END-EXEC PERFORM COUNT-IT.
      POST-EXIT. EXIT.
      COUNT-IT. ADD 1 TO TOTAL.
      ABSENT-ROW. GOBACK.
      FAILED. GOBACK.
      OLD. PERFORM OLDER. GOBACK.
      OLDER. MOVE 0 TO TOTAL CALL 'EURO'.
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeEstate() {
    Estates.write(folder, "src/PAY.cbl", Estates.program("PAY", PAY));
    String euro = "DATA DIVISION. WORKING-STORAGE SECTION. COPY TOTALS.\nPROCEDURE DIVISION.\n";
    Estates.write(
        folder,
        "src/EURO.cbl",
        Estates.program("EURO", euro + "A. ALTER B TO C.\nB. GO TO C.\nC. DISPLAY TOTAL."));
    Estates.write(
        folder, "copy/TOTALS.cpy", Estates.fixed("01 TOTALS.\n05 TOTAL PIC 9.\n05 REST PIC 9."));
    Estates.write(folder, "A.csd", "DEFINE TRANSACTION(PAY1) PROGRAM(PAY)");
  }

  private String run(String line) {
    Cli cli = Cli.run(folder, line.split(" "));
    assertThat(cli.status()).as(cli.err()).isZero();
    return cli.out();
  }

  @Test
  void explainsALiveLineFromTheEntryPointOn() {
    assertThat(run("explain src/PAY.cbl:18").replaceAll(" {2,}", " "))
        .isEqualTo(
            """
            src/PAY.cbl:18 is live in PAY: paragraph COUNT-IT
             A.csd:1 transaction PAY1 is an entry point: it is started from outside the source
             A.csd:1 PROGRAM leads to program PAY
             src/PAY.cbl:5 PAY starts
             src/PAY.cbl:10 IF TOTAL > 0 is true
             src/PAY.cbl:10 PERFORM POST
             src/PAY.cbl:15 control falls through into POST-MORE
             src/PAY.cbl:16 PERFORM COUNT-IT
             src/PAY.cbl:18 reaches paragraph COUNT-IT
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          src/PAY.cbl:19     | HANDLE CONDITION NOTFND (line 7) sends control
          src/PAY.cbl:20     | WHENEVER SQLERROR (line 8) sends control
          src/PAY.cbl:22     | Control cannot reach paragraph OLD: nothing performs it
          src/PAY.cbl:12     | is a comment
          src/PAY.cbl:4      | UnusedDataItem
          src/EURO.cbl:6     | dead code in program PAY
          copy/TOTALS.cpy:3  | ACCEPT uses TOTALS, which holds it
          A.csd:1            | names program PAY
          """)
  void explains(String place, String expected) {
    assertThat(run("explain " + place)).contains(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "explain src/PAY.cbl:23, past the end",
    "explain src/PAY.cbl:0, not FILE:LINE",
    "explain src/PAY.cbl, not FILE:LINE",
    "explain NONE.cbl:1, There is no file",
    "graph --program NONE ., no program NONE",
    "inventory, Name the files"
  })
  void refuses(String line, String expected) {
    Cli cli = Cli.run(folder, line.split(" "));
    assertThat(cli.status()).isEqualTo(ExitStatus.USAGE);
    assertThat(cli.err()).contains(expected);
  }

  @Test
  void drawsThePerformHierarchy() {
    assertThat(run("graph src/PAY.cbl").replaceAll("  PAY.cbl:\\d+", ""))
        .isEqualTo(
            """
            PAY
            ├─ MAIN
            │  ├─ HANDLE ABSENT-ROW
            │  ├─ WHENEVER FAILED
            │  └─ POST THRU POST-EXIT
            │     └─ POST-MORE
            │        └─ COUNT-IT
            ├─ OLD (dead)
            │  └─ OLDER (dead PERFORM)
            └─ OLDER (dead)
            """);
  }

  @Test
  void doesNotRepeatTheMainLineUnderARangeThatJumpsBackToIt() {
    String code = "A. PERFORM C.\nB. STOP RUN.\nC. IF TALLY = 0 GO TO A.";
    Estates.write(folder, "src/Q.cbl", Estates.program("Q", "PROCEDURE DIVISION.\n" + code));
    assertThat(run("graph src/Q.cbl")).contains("A (by GO TO, see above)").containsOnlyOnce("─ B ");
  }

  @Test
  void marksDeadPartsAndFallThrough() {
    assertThat(run("graph --format dot src/PAY.cbl"))
        .contains("\"OLD\\n(dead)\"", "falls through", "label=\"HANDLE\"")
        .doesNotContain("POST-EXIT");
    assertThat(run("graph --format mermaid --program pay ."))
        .contains("(\"OLD<br>(dead)\"):::DEAD", "n2 ==>|\"falls through\"| n3");
  }

  @Test
  void drawsTheCallGraph() {
    assertThat(run("graph .")).contains("transaction PAY1", "└─ EURO (from dead code, unused)");
    assertThat(run("graph --format dot .")).contains("EURO\\n(unused)", "GONE\\n(no source)");
  }

  @Test
  void keepsNamesAsTextInDrawings() {
    Estates.write(folder, "src/Q.cbl", Estates.program("Q", "PROCEDURE DIVISION. CALL 'A\"<B>'."));
    assertThat(run("graph --format dot .")).contains("A\\\"<B>");
    assertThat(run("graph --format mermaid .")).contains("A#34;#60;B#62;");
  }

  @Test
  void putsTheHierarchyInTheHtmlReport() {
    assertThat(run("scan --format html ."))
        .containsPattern("\"hierarchies\":\\[\\[\"src/EURO.cbl\"");
  }

  @Test
  void takesStockOfEachMember() throws IOException {
    assertThat(run("inventory ."))
        .contains("src/EURO.cbl: UNUSED program", "obsolete: ALTER (1)", "UTF-8, CICS, Db2")
        .contains("used by: program EURO (unused), program PAY", "program GONE, named in");
    JsonObject json = JsonParser.parseString(run("inventory --format json .")).getAsJsonObject();
    JsonObject pay = json.getAsJsonArray("members").get(3).getAsJsonObject();
    assertThat(json.get("schema").getAsInt()).isEqualTo(1);
    assertThat(pay.get("deadLines").getAsInt()).isEqualTo(3);
    assertThat(pay.get("deadShare").getAsDouble()).isEqualTo(14.3);
    run("inventory --format csv -o out/members.csv .");
    assertThat(Files.readAllLines(folder.resolve("out/members.csv"))).hasSize(5);
  }

  @Test
  void crossReferencesByProgramOrAcrossTheEstate() {
    assertThat(run("xref --by estate --name total,OLD?R ."))
        .isEqualTo(
            """
            OLDER  paragraph  src/PAY.cbl:22
                perform     DEAD  src/PAY.cbl:21  PERFORM in PAY OLD
            TOTAL  data  copy/TOTALS.cpy:2
                read        live  src/EURO.cbl:6  DISPLAY in EURO C
                read        live  src/PAY.cbl:10  IF in PAY MAIN
                read-write  live  src/PAY.cbl:18  ADD in PAY COUNT-IT
                write       DEAD  src/PAY.cbl:22  MOVE in PAY OLDER
            """);
    assertThat(run("xref src/PAY.cbl")).contains("SPARE  data  src/PAY.cbl:4  (no reference)");
    assertThat(run("xref --format csv --name FAILED ."))
        .contains("\"FAILED\",\"paragraph\",\"PAY\",\"jump\",\"src/PAY.cbl\",8,true");
    JsonObject json =
        JsonParser.parseString(run("xref --format json --name TOTAL .")).getAsJsonObject();
    assertThat(json.getAsJsonArray("declarations")).hasSize(2);
  }
}
