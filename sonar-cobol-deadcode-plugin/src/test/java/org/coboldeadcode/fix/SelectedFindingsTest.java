package org.coboldeadcode.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.ScanResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelectedFindingsTest {
  private static final Sample SAMPLE =
      Sample.procedures(
          """
          |     GOBACK.
          | CALLER.
          |     PERFORM CALLED.
          | CALLED.
          -     DISPLAY 'CALLED'.
          - ALONE.
          -     DISPLAY 'ALONE'.
          """);

  @TempDir Path directory;

  private record Scanned(Fixer fixer, ScanResult scan) {
    List<Finding> named(String... names) {
      return scan.findings().stream().filter(f -> List.of(names).contains(f.name())).toList();
    }
  }

  @Test
  void editsThoseAloneAndKeepsAHeaderThatOthersName() throws IOException {
    Scanned scanned = scan();

    FixResult result =
        Folder.apply(scanned.fixer().fixOnly(scanned.scan(), scanned.named("CALLED", "ALONE")));

    assertThat(new Folder(directory).read("SAMPLE.cbl")).isEqualTo(SAMPLE.after());
    assertThat(result.outcomes())
        .extracting(outcome -> outcome.status() + " " + outcome.reason())
        .containsExactly(
            "PARTLY_FIXED The header of CALLED stays, as the PERFORM statement in SAMPLE.cbl names it.",
            "FIXED ");
  }

  @Test
  void givesEachFindingAnEditThatStandsAlone() throws IOException {
    Scanned scanned = scan();

    assertThat(scanned.fixer().fixEach(scanned.scan(), scanned.named("CALLER", "CALLED")).values())
        .containsExactlyInAnyOrder(
            List.of(new Replacement(9, 11, "")), List.of(new Replacement(12, 13, "")));
  }

  private Scanned scan() throws IOException {
    Analyzer analyzer =
        new Analyzer(new Folder(directory).write("SAMPLE.cbl", SAMPLE.before()).settings());
    return new Scanned(
        new Fixer(analyzer, new FixOptions(FixMode.REMOVE, false)),
        analyzer.scan(List.of(directory), (done, total) -> {}));
  }
}
