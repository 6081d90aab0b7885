package org.coboldeadcode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.ReleasedFiles;
import org.coboldeadcode.analysis.Estates;
import org.coboldeadcode.export.MockSonarQube;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Opens what release 1.0.0 stored. Its estate also holds dead code of kinds that the release did
 * not prove, so an analysis that learns one of them without saying so fails here.
 */
class ReleasedFilesTest {
  @TempDir private Path temp;
  private Path estate;

  @BeforeEach
  void copyEstate() throws IOException {
    estate = temp.resolve("estate");
    ReleasedFiles.copy("estate", estate);
  }

  @Test
  void theBaselinePassesOnUnchangedSourceWithoutGit() {
    assertThat(items(gate().out(), "findings"))
        .as("what release 1.0.0 did not prove needs Finding.asMissedByFirstRelease")
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'', DISPLAY BASE->FIELD",
    "000100240131, CONTINUE",
    "'', IF TALLY = 1 EXEC SQL INCLUDE UNDO END-EXEC.;ELSE CONTINUE"
  })
  void theBaselinePassesWithAProgramThatTheReleaseCouldNotRead(String prefix, String statement)
      throws IOException {
    String text =
        """
        DATA DIVISION. LINKAGE SECTION. 01 BASE POINTER. 01 FIELD PIC X.
        PROCEDURE DIVISION.
            %s.
            GOBACK.
            DISPLAY 'NEVER'.
        """
            .formatted(statement.replace(";", "\n    "));
    Estates.write(estate, "UNDO.cpy", Estates.fixed("    EXEC SQL ROLLBACK END-EXEC"));
    Estates.write(estate, "ODD.cbl", Estates.program("ODD", text).replaceAll("(?m)^", prefix));

    Cli run = gate();

    assertThat(items(run.out(), "findings")).isEmpty();
    assertThat(items(run.out(), "diagnostics"))
        .anyMatch(
            warning ->
                text(warning, "message").contains("Only the newer analysis")
                    && text(warning, "path").equals("ODD.cbl"));
  }

  @ParameterizedTest
  @CsvSource({"'      DISPLAY 1'", "'  ELSE'"})
  void theBaselinePassesWithAProgramThatTheReleaseTookForCards(String line) throws IOException {
    String above = Estates.program("ODD", "PROCEDURE DIVISION.\n    IF TALLY = 1 CONTINUE");
    String below = Estates.fixed("    CONTINUE.\n    GOBACK.\n    DISPLAY 'NEVER'.");
    Estates.write(estate, "ODD.cbl", above + "\n" + line + "\n" + below);

    Cli run = gate();

    assertThat(items(run.out(), "findings")).isEmpty();
    assertThat(items(run.out(), "diagnostics"))
        .anyMatch(
            warning ->
                text(warning, "message").contains("Only the newer analysis")
                    && text(warning, "path").equals("ODD.cbl"));
  }

  @Test
  void theBaselinePassesWithACopybookThatSuchAProgramShares() throws IOException {
    Estates.write(estate, "TAIL.cpy", Estates.fixed("    GOBACK.\n    DISPLAY 'NEVER'."));
    String text = "PROCEDURE DIVISION.\n    COPY TAIL.";
    Estates.write(estate, "EVEN.cbl", Estates.program("EVEN", text));
    Estates.write(
        estate, "ODD.cbl", Estates.program("ODD", text).replaceAll("(?m)^", "000100240131"));

    Cli run = gate();

    assertThat(items(run.out(), "findings")).isEmpty();
    assertThat(items(run.out(), "diagnostics"))
        .anyMatch(warning -> text(warning, "path").equals("TAIL.cpy"));
  }

  @Test
  void theBaselineStillFailsWhatAChangeKills() throws IOException {
    ReleasedFiles.deleteAPerform(estate);

    Cli run = gate();

    assertThat(run.status()).isEqualTo(1);
    assertThat(items(run.out(), "findings")).map(f -> text(f, "name")).containsExactly("PAY-BONUS");
  }

  @Test
  void aBaselineOfTodayHasOnlyLinesThatTheReleaseReads() throws IOException {
    Cli.run(estate, "scan", "--write-baseline", "../today", ".");

    assertThat(Files.readString(temp.resolve("today")))
        .matches("cobol-deadcode baseline 1\n(file .+\n(  dead .+ [\\w,]+\n)*)+end\n")
        .contains("\nfile * 1 analysis ");
  }

  @Test
  void theJsonReportKeepsItsFieldsAndFingerprints() throws IOException {
    String released = Files.readString(ReleasedFiles.path("report.json"));
    String today = Cli.run(estate, "scan", "--format", "json", ".").out();

    assertThat(JsonParser.parseString(today).getAsJsonObject().get("schema").getAsInt()).isOne();
    for (String list : List.of("files", "findings", "diagnostics")) {
      assertThat(items(today, list).get(0).keySet())
          .containsAll(items(released, list).get(0).keySet());
    }
    assertThat(provenFingerprints(today)).containsAll(provenFingerprints(released));
  }

  @Test
  void anExportReplacesThePatchesThatTheManifestLists() throws IOException {
    Path patches = temp.resolve("patches");
    ReleasedFiles.copy("patches", patches);

    try (MockSonarQube server = new MockSonarQube()) {
      Cli run =
          Cli.run(
              estate,
              Map.of("SONAR_TOKEN", MockSonarQube.TOKEN),
              "export",
              "--url",
              server.url(),
              "--project",
              MockSonarQube.PROJECT,
              "--out-dir",
              "../patches");

      assertThat(run.status()).as(run.err()).isNotEqualTo(ExitStatus.USAGE);
    }
    assertThat(patches).isDirectoryNotContaining("glob:**.patch");
  }

  @Test
  void markedSourceIsFoundAndPurged() throws IOException {
    Path marked = temp.resolve("marked");
    ReleasedFiles.copy("marked", marked);
    List<String> unmarked =
        Files.readAllLines(marked.resolve("WAGES.cbl")).stream()
            .filter(line -> !line.startsWith("DEAD"))
            .toList();
    assertThat(Cli.run(marked, "scan", "-I", "../estate", ".").out()).contains("[MarkedDeadCode]");

    Cli run = Cli.run(marked, "fix", "-I", "../estate", "--mode", "purge", "--in-place", ".");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Files.readAllLines(marked.resolve("WAGES.cbl"))).isEqualTo(unmarked);
  }

  private Cli gate() {
    String baseline = ReleasedFiles.path("dead-code.baseline").toString();
    return Cli.run(estate, "scan", "--format=json", "--baseline", baseline, "--fail-on=new", ".");
  }

  private static List<String> provenFingerprints(String report) {
    return items(report, "findings").stream()
        .filter(finding -> text(finding, "confidence").equals("proven"))
        .map(finding -> text(finding, "fingerprint"))
        .toList();
  }

  private static List<JsonObject> items(String report, String list) {
    return JsonParser.parseString(report).getAsJsonObject().getAsJsonArray(list).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static String text(JsonObject item, String field) {
    return item.get(field).getAsString();
  }
}
