package org.coboldeadcode.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.Estates;
import org.coboldeadcode.analysis.Property;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.findings.Confidence;
import org.coboldeadcode.findings.ScanResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files whose lines carry a prefix, or whose format nothing shows. */
class OddlyStoredSourceTest {
  private static final String TOOLS = Estates.fixed("TOOL.\n    DISPLAY 'TOOL'.\n");
  private static final String USER =
      Estates.program(
          "USER", "PROCEDURE DIVISION.\n    PERFORM TOOL GOBACK.\n    COPY\n    TOOLS.\n");
  private static final String IDLE =
      Estates.program(
          "IDLE", "PROCEDURE DIVISION.\n    GOBACK.\nOLD.\n    DISPLAY 'OLD'.\n    COPY TOOLS.\n");
  private static final Sample DEAD_PARAGRAPH =
      Sample.procedures("|     GOBACK.\n-     DISPLAY 'LATE'.\n- OLD.\n-     DISPLAY 'NEVER'.\n");

  @TempDir Path directory;

  @Test
  void editsIbmIRecordsBehindTheirNumberAndDate() throws IOException {
    Folder folder =
        new Folder(directory).write("A.cbl", prefixed("000100240131", DEAD_PARAGRAPH.before()));
    folder.fix(FixMode.MARK);
    assertThat(folder.read("A.cbl")).contains("\n000100240131DEAD  *OLD.\n");
    folder.purge();
    assertThat(folder.read("A.cbl")).isEqualTo(prefixed("000100240131", DEAD_PARAGRAPH.after()));
  }

  @ParameterizedTest
  @CsvSource({
    "USER.cbl, 00010024, ''",
    "USER.txt, '0001002 PAY | ', ''",
    "USER, 00010024, 'HEADER OF THE LIBRARY'",
    "BUILD.jcl, '', '//BUILD JOB'"
  })
  void leavesACopybookThatAnUnrecognisedFileIncludes(String name, String prefix, String preamble)
      throws IOException {
    Folder folder =
        new Folder(directory)
            .write(name, preamble + "\n" + prefixed(prefix, USER))
            .write("IDLE.cbl", IDLE)
            .write("TOOLS.cpy", TOOLS);
    ScanResult scan = Estates.scan(directory, "unreachable");
    assertThat(scan.diagnostics())
        .anyMatch(
            warning -> warning.path().equals(name) && warning.message().contains("not recognised"));
    assertThat(scan.findings())
        .filteredOn(finding -> finding.location().path().equals("TOOLS.cpy"))
        .singleElement()
        .matches(
            finding -> finding.confidence() == Confidence.REVIEW && finding.hint().contains(name));
    folder.fix(FixMode.REMOVE);
    assertThat(folder.read("TOOLS.cpy")).isEqualTo(TOOLS);
    assertThat(folder.read("IDLE.cbl")).doesNotContain("DISPLAY 'OLD'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"README", "Changelog.txt", "guide.md"})
  void saysNothingOfDocuments(String name) throws IOException {
    new Folder(directory)
        .write(name, "Write this:\n" + USER)
        .write("notes.txt", "Make a copy first.\nThe PROCEDURE DIVISION is long.\n")
        .write("TOOLS.cpy", TOOLS);
    assertThat(Estates.scan(directory, "unreachable").diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"DEAD, '*>DEAD*OLD.'", "X, '*>X   *OLD.'", "CR1234, '      *>CR1234 OLD.'"})
  void marksForBothFormatsWhereNothingShowsOne(String tag, String marked) throws IOException {
    Folder folder = new Folder(directory).write("A.cbl", DEAD_PARAGRAPH.before());
    Settings settings =
        Settings.of(
            directory, Map.of(Property.TAG.key(), tag, Property.RULES.key(), "unreachable")::get);
    mark(settings);
    assertThat(folder.read("A.cbl")).contains("\n" + marked + "\n");
    Folder.apply(new Purger(settings).purge(List.of(directory), Analyzer.Progress.NONE));
    assertThat(folder.read("A.cbl")).isEqualTo(DEAD_PARAGRAPH.after());
  }

  @Test
  void marksCardsWhenTheUserSaysThatTheyAre() throws IOException {
    Folder folder = new Folder(directory).write("A.cbl", DEAD_PARAGRAPH.before());
    mark(Settings.of(directory, Map.of(Property.SOURCE_FORMAT.key(), "fixed")::get));
    assertThat(folder.read("A.cbl")).contains("\nDEAD  *OLD.\n");
  }

  private void mark(Settings settings) {
    Folder.apply(
        new Fixer(new Analyzer(settings), new FixOptions(FixMode.MARK, false))
            .fixAll(List.of(directory), Analyzer.Progress.NONE));
  }

  private static String prefixed(String prefix, String text) {
    return text.replaceAll("(?m)^", prefix);
  }
}
