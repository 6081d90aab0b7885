package org.coboldeadcode.sonar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coboldeadcode.ReleasedFiles;
import org.coboldeadcode.checks.CheckList;
import org.coboldeadcode.findings.Rule;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheAfterUpgradeTest {
  private static final String NEW = "new_cobol_dead_code";
  private static final String BASELINE = "coboldeadcode:baseline:1";
  private static final String[] RULES =
      CheckList.rules().stream().filter(Rule::inProfile).map(Rule::key).toArray(String[]::new);

  @TempDir private Path folder;
  private ScannerRun run;

  @BeforeEach
  void startFromTheCacheOfTheFirstRelease() throws IOException {
    ReleasedFiles.copy("estate", folder);
    run = new ScannerRun(folder).activate(RULES);
    for (String entry : List.of("baseline", "unanalyzed", "rules")) {
      String text = Files.readString(ReleasedFiles.path("cache/" + entry + ".txt"));
      run.cached("coboldeadcode:" + entry + ":1", text);
    }
  }

  @Test
  void nothingIsNewOnUnchangedSource() throws IOException {
    assertThat(run.execute().projectMeasure(NEW)).isZero();
    assertThat(next(run).execute().projectMeasure(NEW)).isZero();
  }

  @Test
  void whatAChangeKillsIsNewAndStaysSoThroughALaterUpgrade() throws IOException {
    ReleasedFiles.deleteAPerform(folder);

    assertThat(run.execute().projectMeasure(NEW)).isOne();
    assertThat(upgraded(next(run)).unchanged("WAGES.cbl").execute().projectMeasure(NEW)).isOne();
  }

  @Test
  void theScannerKnowsWhichFilesTheFirstCacheWasMadeFrom() throws IOException {
    forget(run, "UNDO-ALL").unchanged("LEDGER.cbl");
    ReleasedFiles.deleteAPerform(folder);

    assertThat(run.execute().projectMeasure(NEW)).isOne();
    assertThat(run.warnings)
        .anyMatch(text -> text.matches("(?s)Found since an upgrade.*UNDO-ALL.*"));
    assertThat(next(run).execute().projectMeasure(NEW)).isOne();
  }

  @Test
  void aLaterCacheKnowsItByItself() throws IOException {
    ScannerRun after = forget(upgraded(next(run.execute())), "UNDO-ALL");

    assertThat(after.execute().projectMeasure(NEW)).isZero();
    assertThat(next(after).execute().projectMeasure(NEW)).isZero();
  }

  @Test
  void anUnchangedFileThatOnlyTheNewerAnalysisRefusesIsNotNew() throws IOException {
    Files.writeString(
        folder.resolve("ODD.cbl"),
        "       PROGRAM-ID. ODD.\n       PROCEDURE DIVISION.\n           PERFORM NOWHERE.\n");

    assertThat(run.unchanged("ODD.cbl").execute().projectMeasure(NEW)).isZero();
    assertThat(run.warnings).anyMatch(text -> text.contains("ODD.cbl"));
  }

  private static ScannerRun next(ScannerRun last) {
    return last.next().activate(RULES);
  }

  private static ScannerRun upgraded(ScannerRun run) throws IOException {
    return run.cached(BASELINE, run.cached(BASELINE).replaceAll("analysis \\w+", "analysis 0"));
  }

  /** As if the last analysis had not found it. */
  private static ScannerRun forget(ScannerRun run, String name) throws IOException {
    return run.cached(BASELINE, run.cached(BASELINE).replaceAll("  dead " + name + " .*\n", ""));
  }
}
