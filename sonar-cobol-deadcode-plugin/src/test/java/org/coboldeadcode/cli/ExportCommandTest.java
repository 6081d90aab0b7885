package org.coboldeadcode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coboldeadcode.export.MockSonarQube;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportCommandTest {
  private static final String MEMBER = "src/PAY.cbl";
  private static final String PROGRAM =
      """
      IDENTIFICATION DIVISION.
      PROGRAM-ID. PAY.
      PROCEDURE DIVISION.
      MAIN-LINE.
          PERFORM WAGES
          GOBACK.
      OLD-RUN.
          PERFORM OLD-RATE.
      WAGES.
          DISPLAY 'WAGES'.
      OLD-RATE.
          DISPLAY 'RATE'.
      """;
  private static final String TWINS =
      """
      IDENTIFICATION DIVISION.
      PROGRAM-ID. PAY.
      PROCEDURE DIVISION.
      MAIN-LINE.
          IF RETURN-CODE = 1
              GOBACK
              DISPLAY 'TWIN'
          END-IF
          DISPLAY 'BETWEEN'
          IF RETURN-CODE = 2
              STOP RUN
              DISPLAY 'TWIN'
          END-IF
          GOBACK.
      """;

  @AutoClose private final MockSonarQube server = new MockSonarQube();
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void patchesOnlyTheConfirmedIssueAfterItHasMoved(boolean maySeeSource) throws Exception {
    confirm(PROGRAM, 7, maySeeSource);
    String moved = write(PROGRAM.replace("MAIN-LINE.", "MAIN-LINE.\n    DISPLAY 'NEW'"));

    Cli run = export("--mode", "remove");

    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("1 patched", "git apply patches/*.patch");
    assertThat(field("key")).isEqualTo("issue-0");
    assertThat(field("line")).isEqualTo("8");
    assertThat(removedLines()).containsExactly("OLD-RUN.", "PERFORM OLD-RATE.");
    assertThat(folder.resolve(MEMBER)).content(UTF_8).isEqualTo(moved);
  }

  @Test
  void keepsTheHeaderThatUnconfirmedDeadCodeNames() throws Exception {
    confirm(PROGRAM, 11, true);

    assertThat(export("--mode", "remove").status()).isZero();
    assertThat(field("outcome")).isEqualTo("partial");
    assertThat(field("reason")).contains("OLD-RATE");
    assertThat(removedLines()).containsExactly("DISPLAY 'RATE'.");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void issueThatCameToLifeIsStale(boolean maySeeSource) throws Exception {
    confirm(PROGRAM, 7, maySeeSource);
    write(PROGRAM.replace("PERFORM WAGES", "PERFORM WAGES PERFORM OLD-RUN"));

    assertStale(export(), "no longer dead");
  }

  @Test
  void regionThatHasGrownOrChangedIsStale() throws Exception {
    confirm(PROGRAM, 7, true);

    write(PROGRAM.replace("PERFORM OLD-RATE.", "PERFORM OLD-RATE.\n    DISPLAY 'UNSEEN'."));
    assertStale(export(), "no longer the one that was reviewed");

    write(PROGRAM.replace("PERFORM OLD-RATE.", "DISPLAY 'UNSEEN'."));
    assertStale(export(), "has been changed");
  }

  @Test
  void tellsTwinsApartEvenWhenOneMovesOntoTheOthersLine() throws Exception {
    confirm(TWINS, 12, true);
    write(TWINS.replace("MAIN-LINE.", "MAIN-LINE." + "\n    DISPLAY 'NEW'".repeat(5)));

    assertThat(export().status()).isZero();
    assertThat(field("line")).isEqualTo("17");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void twinDoesNotStandInForAnIssueThatCameToLife(boolean maySeeSource) throws Exception {
    confirm(TWINS, 12, maySeeSource);
    write(TWINS.replace("STOP RUN", "CONTINUE"));

    assertStale(export(), "Analyse the project again");
  }

  @Test
  void tellsTwinsOfCommentedOutCodeApart() throws Exception {
    String old = "*>  MOVE WS-OLD TO WS-NEW\n*>  PERFORM OLD-RATE\n";
    String program = PROGRAM.replace("    PERFORM WAGES\n", old + "    PERFORM WAGES\n" + old);
    confirm(program, 8, true);
    write("*> MOVED\n" + program);

    assertThat(export().status()).isZero();
    assertThat(field("line")).isEqualTo("9");
  }

  @Test
  void deletesAnUnusedMemberOnlyWithAllThatNamesIt() throws Exception {
    String header = "IDENTIFICATION DIVISION.\nPROGRAM-ID. %s.\nPROCEDURE DIVISION.\n";
    write(PROGRAM);
    write("OLD.cbl", header.formatted("OLD") + "    CALL 'OLDER'\n    COPY ENDING.");
    write("OLDER.cbl", header.formatted("OLDER") + "    GOBACK.");
    write("ENDING.cpy", "    GOBACK.");
    confirmMember("OLDER.cbl");
    confirmMember("ENDING.cpy");

    Cli tooFew = export("--root=PAY");
    assertThat(tooFew.out()).contains("2 declined");
    assertThat(tooFew.err()).contains("OLD.cbl still names it");

    confirmMember("OLD.cbl");
    assertThat(export("--root=PAY").out()).contains("3 patched", "3 patch files");
    assertThat(folder.resolve("patches/0001-ENDING.cpy.patch"))
        .content(UTF_8)
        .endsWith("--- a/ENDING.cpy\n+++ /dev/null\n@@ -1,1 +0,0 @@\n-           GOBACK.\n");
  }

  @Test
  void patchesApplyInASubfolderOfARepository(@TempDir Path clone) throws Exception {
    GitProcess.run(clone, "init");
    folder = Files.createDirectory(clone.resolve("payroll"));
    confirm(PROGRAM, 7, true);
    write("ENDING.cpy", "    GOBACK.");
    confirmMember("ENDING.cpy");

    export("--root=PAY");
    assertThat(export("--root=PAY").err()).doesNotContain("warning");
    GitProcess.run(folder, "apply", "patches/0001-PAY.cbl.patch", "patches/0002-ENDING.cpy.patch");

    assertThat(folder.resolve(MEMBER)).content(UTF_8).contains("*OLD-RUN.");
    assertThat(folder.resolve("ENDING.cpy")).doesNotExist();
  }

  @Test
  void excludedFilesAreNeitherPatchedNorDeleted() throws Exception {
    confirm(PROGRAM, 7, true);
    write("src/ENDING.cpy", "    GOBACK.");
    confirmMember("src/ENDING.cpy");

    Cli run = export("--root=PAY", "--exclude=src");

    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("2 declined");
    assertThat(run.err()).contains("Its file is excluded.");
    assertThat(folder.resolve("patches")).isDirectoryNotContaining("glob:**.patch");
  }

  @Test
  void pathFromTheServerCannotLeaveTheWorkingCopy() throws Exception {
    write(PROGRAM);
    Path copy = Files.createDirectories(folder.resolve("copy"));
    Files.copy(folder.resolve(MEMBER), copy.resolve("OTHER.cbl"));
    server.add("UnreachableParagraph", "../" + MEMBER, 7, 8, "", "");

    assertStale(exportIn(copy, "--out-dir", "../patches"), "not among those scanned");
  }

  @Test
  void workingCopyMayBeElsewhere(@TempDir Path elsewhere) throws Exception {
    confirm(PROGRAM, 7, true);

    Cli run = exportIn(elsewhere, folder.toString(), "--out-dir", folder + "/patches");

    assertThat(run.status()).isZero();
    assertThat(patch()).contains("--- a/" + MEMBER);
  }

  @Test
  void replacesItsOwnPatchesButNobodyElses() throws Exception {
    confirm(PROGRAM, 7, true);
    export();
    write(PROGRAM.replace("OLD-RUN", "RENAMED"));
    assertStale(export(), "has been changed");

    Path foreign = Files.createFile(folder.resolve("patches/mine.patch"));
    Cli run = export();
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("mine.patch is not from an earlier export");
    assertThat(foreign).exists();
  }

  @Test
  void takesTheServerAndProjectFromTheProjectFile() throws Exception {
    write(PROGRAM);
    Files.writeString(
        folder.resolve("sonar-project.properties"),
        "sonar.projectKey=payroll\nsonar.host.url=" + server.url(),
        UTF_8);

    Cli run = Cli.run(folder, Map.of("SONAR_TOKEN", MockSonarQube.TOKEN), "export");

    assertThat(run.out()).isEqualTo("Confirmed issues in project payroll: none.\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--branch=old", "--mode=purge", "--tagged=", "--branch=a --pull-request=1"})
  void wrongUsageWritesNothing(String options) throws Exception {
    confirm(PROGRAM, 7, true);

    assertThat(export(options.split(" ", -1)).status()).isEqualTo(2);
    assertThat(folder.resolve("patches")).doesNotExist();
  }

  /** Analyses the program as the plug-in would, and confirms the issue that starts on a line. */
  private void confirm(String program, int line, boolean maySeeSource) throws Exception {
    String text = write(program);
    if (maySeeSource) {
      server.showSource(MEMBER, text);
    }
    byte[] firstLine = text.lines().toList().get(line - 1).replace(" ", "").getBytes(UTF_8);
    String hash = HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(firstLine));
    addIssue(
        findings("--rules=unreachable,leftovers")
            .filter(finding -> finding.get("startLine").getAsInt() == line),
        hash);
  }

  private void confirmMember(String path) throws IOException {
    server.showSource(path, Files.readString(folder.resolve(path), UTF_8));
    addIssue(
        findings("--rules=estate")
            .filter(finding -> finding.get("path").getAsString().equals(path)),
        "");
  }

  private Stream<JsonObject> findings(String rules) {
    String scan = Cli.run(folder, "scan", ".", "--format=json", "--root=PAY", rules).out();
    return JsonParser.parseString(scan)
        .getAsJsonObject()
        .getAsJsonArray("findings")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject);
  }

  private void addIssue(Stream<JsonObject> findings, String hash) {
    JsonObject finding = findings.findFirst().orElseThrow();
    boolean proven = finding.get("confidence").getAsString().equals("proven");
    server.add(
        finding.get("rule").getAsString(),
        finding.get("path").getAsString(),
        finding.get("startLine").getAsInt(),
        finding.get("endLine").getAsInt(),
        hash,
        finding.get("message").getAsString() + (proven ? "" : " Not proven."));
  }

  private String write(String program) throws IOException {
    return write(MEMBER, program);
  }

  private String write(String path, String code) throws IOException {
    String text = code.indent(7);
    Files.createDirectories(folder.resolve("src"));
    Files.writeString(folder.resolve(path), text, UTF_8);
    return text;
  }

  private Cli export(String... options) {
    return exportIn(folder, options);
  }

  private Cli exportIn(Path current, String... options) {
    List<String> args = new ArrayList<>(List.of("export", "--url", server.url()));
    args.addAll(List.of("--project", MockSonarQube.PROJECT));
    args.addAll(List.of(options));
    return Cli.run(
        current, Map.of("SONAR_TOKEN", MockSonarQube.TOKEN), args.toArray(String[]::new));
  }

  private void assertStale(Cli run, String reason) throws IOException {
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("stale:", reason);
    assertThat(field("outcome")).isEqualTo("stale");
    assertThat(folder.resolve("patches")).isDirectoryNotContaining("glob:**.patch");
  }

  /** A field of the manifest's only issue. */
  private String field(String name) throws IOException {
    String json = Files.readString(folder.resolve("patches/manifest.json"), UTF_8);
    JsonObject manifest = JsonParser.parseString(json).getAsJsonObject();
    assertThat(manifest.getAsJsonArray("issues")).hasSize(1);
    return manifest.getAsJsonArray("issues").get(0).getAsJsonObject().get(name).getAsString();
  }

  private String patch() throws IOException {
    return Files.readString(folder.resolve("patches").resolve(field("patch")), UTF_8);
  }

  private List<String> removedLines() throws IOException {
    return patch()
        .lines()
        .filter(line -> line.startsWith("- "))
        .map(line -> line.substring(1).strip())
        .toList();
  }
}
