package org.coboldeadcode.sonar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.Estates;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.gate.Baseline;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonar.api.batch.fs.TextRange;
import org.sonar.api.batch.sensor.highlighting.TypeOfText;
import org.sonar.api.batch.sensor.internal.SensorContextTester;
import org.sonar.api.batch.sensor.issue.Issue;
import org.sonar.api.utils.MessageException;

class DeadCodeSensorTest {
  private static final String FILE = "project:PAY.cbl";
  private static final String NEW = "new_cobol_dead_code";
  private static final String PROGRAM =
      """
      000100 IDENTIFICATION DIVISION.                                         PAY00010
      000200 PROGRAM-ID. PAY.
      000300 PROCEDURE DIVISION.
      000400     PERFORM BONUS
      000500     GOBACK.
      000600*--------
      000700*OLD RATES
      000800 OLD-RATE.
      000900     DISPLAY 'RATE' 12.
      001000 BONUS.
      001100     DISPLAY 'BONUS'.
      """;
  private static final String KILLED = PROGRAM.replace("PERFORM BONUS", "CONTINUE");
  private static final String BROKEN = PROGRAM.replace("PERFORM BONUS", "PERFORM NOWHERE");

  @TempDir private Path folder;
  private ScannerRun run;

  @BeforeEach
  void writeProgram() throws IOException {
    write(PROGRAM);
    run = new ScannerRun(folder);
  }

  @Test
  void issueCoversTheRegionAndSaysWhy() throws IOException {
    Issue issue = run.execute().context.allIssues().iterator().next();

    assertThat(run.context.allIssues()).hasSize(1);
    assertThat(issue.primaryLocation().message())
        .startsWith("Remove unreachable paragraph OLD-RATE. ");
    assertThat(describe(issue.primaryLocation().textRange())).isEqualTo("8:7-9:29");
    assertThat(issue.flows()).isNotEmpty();
    assertThat(issue.gap()).isEqualTo(2);
    assertThat(issue.isQuickFixAvailable()).isTrue();
    assertThat(run.warnings).isEmpty();
  }

  @Test
  void whatAnExcludedProgramPerformsStaysLive() throws IOException {
    String copying = "PROCEDURE DIVISION.\n    GOBACK.\n    COPY STEPS.\n";
    write(Estates.program("PAY", copying));
    Estates.write(folder, "STEPS.cpy", Estates.fixed("SHARED.\n    DISPLAY 'SHARED'.\n"));
    assertThat(
            new ScannerRun(folder).with("sonar.exclusions", "old/**").execute().context.allIssues())
        .hasSize(1);

    String performing = copying.replace("GOBACK.", "PERFORM SHARED GOBACK.\nUNUSED. DISPLAY 'X'.");
    Estates.write(folder, "old/TAX.cbl", Estates.program("TAX", performing));
    run.with("sonar.exclusions", "old/**").execute();

    assertThat(run.context.allIssues()).isEmpty();
    assertThat(run.projectMeasure("cobol_removable_lines")).isZero();
  }

  @Test
  void savesMeasuresHighlightingAndSignificantCode() throws IOException {
    SensorContextTester context = run.execute().context;

    assertThat(context.measure(FILE, "ncloc").value()).isEqualTo(9);
    assertThat(context.measure(FILE, "comment_lines").value()).isEqualTo(1);
    assertThat(context.measure(FILE, "cobol_dead_lines").value()).isEqualTo(2);
    assertThat(run.projectMeasure("cobol_removable_lines")).isEqualTo(2);
    assertThat(context.highlightingTypeAt(FILE, 9, 11)).containsExactly(TypeOfText.KEYWORD);
    assertThat(context.highlightingTypeAt(FILE, 9, 20)).containsExactly(TypeOfText.STRING);
    assertThat(context.highlightingTypeAt(FILE, 9, 26)).containsExactly(TypeOfText.CONSTANT);
    assertThat(context.highlightingTypeAt(FILE, 7, 8)).containsExactly(TypeOfText.COMMENT);
    assertThat(context.highlightingTypeAt(FILE, 8, 8)).isEmpty();
    assertThat(describe(context.significantCodeTextRange(FILE, 1))).isEqualTo("1:6-1:72");
  }

  @Test
  void linksNamesToTheirDeclarations() throws IOException {
    write(
        PROGRAM
            .replace(
                "000300", "       DATA DIVISION. WORKING-STORAGE SECTION. 01 RATE PIC 9.\n000300")
            .replace("'BONUS'", "RATE"));
    SensorContextTester context = run.execute().context;

    assertThat(context.referencesForSymbolAt(FILE, 3, 51))
        .map(DeadCodeSensorTest::describe)
        .containsExactly("12:19-12:23");
    assertThat(context.referencesForSymbolAt(FILE, 11, 8))
        .map(DeadCodeSensorTest::describe)
        .containsExactly("5:19-5:24");
  }

  @Test
  void companionLeavesTheCoreMeasuresToTheOtherAnalyzer() throws IOException {
    run.context.settings().removeProperty(InstallationMode.MARKER);
    SensorContextTester context = run.execute().context;

    assertThat(context.allIssues()).hasSize(1);
    assertThat(context.measure(FILE, "ncloc")).isNull();
    assertThat(context.highlightingTypeAt(FILE, 9, 11)).isEmpty();
  }

  @Test
  void nosonarAboveTheHeaderSilencesIt() throws IOException {
    write(PROGRAM.replace("OLD RATES", "NOSONAR"));

    assertThat(run.execute().context.allIssues()).isEmpty();
  }

  @Test
  void ebcdicThatTheScannerCannotSplitGetsAnIssueOnTheFile() throws IOException {
    Files.writeString(folder.resolve("PAY.cbl"), PROGRAM, Charset.forName("IBM037"));

    assertThat(run.execute().context.allIssues())
        .singleElement()
        .matches(issue -> issue.primaryLocation().textRange() == null);
    assertThat(run.warnings).singleElement().asString().contains("sonar.sourceEncoding", "PAY.cbl");
  }

  @Test
  void brokenProgramIsAWarningAndAMeasure() throws IOException {
    write(BROKEN);

    assertThat(run.execute().warnings).singleElement().asString().contains("PAY.cbl:4:", "NOWHERE");
    assertThat(run.projectMeasure("cobol_unanalyzed_files")).isEqualTo(1);
  }

  @Test
  void projectWhoseCobolFilesHoldNoCobolIsStillAnalysed() throws IOException {
    write("");

    assertThat(run.execute().context.allIssues()).isEmpty();
  }

  @Test
  void profileWithoutOurRulesIsAWarningRatherThanZero() throws IOException {
    run.activate();

    assertThat(run.execute().warnings).singleElement().asString().contains("Activate the rules");
    assertThat(run.context.measure(FILE, "cobol_dead_lines")).isNull();
  }

  @Test
  void wrongSettingStopsTheAnalysisWithItsName() {
    assertThatThrownBy(run.with("sonar.cobol.tab.width", "wide")::execute)
        .isInstanceOf(MessageException.class)
        .hasMessageContaining("sonar.cobol.tab.width");
  }

  @Test
  void settingsThatDoNothingAreWarnings() throws IOException {
    Files.writeString(
        folder.resolve("sonar-project.properties"),
        "sonar.sources=src\\cobol\nsonar.coboldeadcode.tags=X");
    run.with("sonar.coboldeadcode.noreturn", "ABEND").with("sonar.cobol.dialect", "imb").execute();

    assertThat(run.context.allIssues()).hasSize(1);
    assertThat(String.join("\n", run.warnings))
        .contains(
            "mean sonar.coboldeadcode.noReturn?",
            "mean sonar.coboldeadcode.tag?",
            "mean ibm?",
            "a backslash");
  }

  @Test
  void anAssumedValueMayHoldAQuotedComma() throws IOException {
    write(
        PROGRAM
            .replace(
                "000300", "       DATA DIVISION. WORKING-STORAGE SECTION. 01 GAP PIC XXX.\n000300")
            .replace("PERFORM BONUS", "ACCEPT GAP IF GAP NOT = 'A, ' PERFORM BONUS END-IF"));
    run.activate("DeadBranch").with("sonar.coboldeadcode.assume", "GAP='A, '").execute();

    assertThat(run.context.allIssues())
        .singleElement()
        .extracting(issue -> issue.primaryLocation().message())
        .asString()
        .contains("GAP='A, '");
  }

  @Test
  void newDeadCodeStaysNewUntilItIsAccepted() throws IOException {
    assertThat(run.execute().projectMeasure(NEW)).isZero();

    write(KILLED);
    ScannerRun again = run.next().execute().next().execute();
    assertThat(again.projectMeasure(NEW)).isEqualTo(1);
    assertThat(again.warnings).singleElement().asString().contains("PAY.cbl:10:", "BONUS");

    ScannerRun accepted = again.next().with(SonarProperties.ACCEPT_NEW, "true").execute();
    assertThat(accepted.next().execute().projectMeasure(NEW)).isZero();
  }

  @Test
  void whatANewlyActivatedRuleFindsIsNotNew() throws IOException {
    String afterGoback = "GOBACK.\n           DISPLAY 'NEVER'.";
    write(PROGRAM.replace("GOBACK.", afterGoback));
    run.execute();

    write(KILLED.replace("GOBACK.", afterGoback));
    String[] rules = {"UnreachableParagraph", "UnreachableStatement"};
    ScannerRun again = run.next().activate(rules).execute().next().activate(rules).execute();

    assertThat(again.context.allIssues()).hasSize(3);
    assertThat(again.projectMeasure(NEW)).isEqualTo(1);
  }

  @Test
  void breakingAProgramDoesNotTurnTheGateGreen() throws IOException {
    run.execute();

    write(BROKEN);
    ScannerRun broken = run.next().execute().next().execute();
    assertThat(broken.projectMeasure(NEW)).isEqualTo(1);

    write(PROGRAM);
    assertThat(broken.next().execute().projectMeasure(NEW)).isZero();
  }

  @Test
  void programThatWasAlwaysBrokenIsNotNew() throws IOException {
    write(BROKEN);

    assertThat(run.execute().next().execute().projectMeasure(NEW)).isZero();
  }

  @Test
  void baselineFileCountsFromTheFirstAnalysis() throws IOException {
    Analyzer analyzer = new Analyzer(Settings.defaults(folder));
    Baseline baseline = Baseline.of(analyzer.scan(List.of(folder), (done, total) -> {}));
    Files.writeString(folder.resolve("baseline.txt"), baseline.format(), UTF_8);
    write(KILLED);

    assertThat(run.with(SonarProperties.BASELINE, "baseline.txt").execute().projectMeasure(NEW))
        .isEqualTo(1);
  }

  @Test
  void missingBaselineFileIsAnErrorRatherThanAGreenGate() {
    assertThatThrownBy(run.with(SonarProperties.BASELINE, "gone.txt")::execute)
        .isInstanceOf(MessageException.class)
        .hasMessageContaining("gone.txt");
  }

  private void write(String program) throws IOException {
    Files.writeString(folder.resolve("PAY.cbl"), program, UTF_8);
  }

  private static String describe(TextRange range) {
    return "%d:%d-%d:%d"
        .formatted(
            range.start().line(),
            range.start().lineOffset(),
            range.end().line(),
            range.end().lineOffset());
  }
}
