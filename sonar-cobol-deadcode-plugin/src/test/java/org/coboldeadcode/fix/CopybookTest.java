package org.coboldeadcode.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.analysis.Analyzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CopybookTest {
  private static final Sample USES_FIRST =
      Sample.procedures(
          """
          |     PERFORM FIRST-TOOL
          |     GOBACK.
          |     COPY TOOLS.
          """);
  private static final String TOOLS =
      """
      | FIRST-TOOL.
      |     DISPLAY 'FIRST'.
      - SECOND-TOOL.
      -     DISPLAY 'SECOND'.
      """;
  private static final Sample UNCHANGED_TOOLS = new Sample(TOOLS.replace("\n-", "\n|"));

  @TempDir Path directory;

  @Test
  void takesACopyWhoseStatementsAreAllDead() throws IOException {
    Sample program =
        Sample.procedures(
            """
            |     COPY TRACE.
            |     GOBACK.
            - OLD.
            -     COPY TRACE.
            -     DISPLAY 'NEVER'.
            """);
    new Folder(directory)
        .assertFixes(Map.of("A.cbl", program, "TRACE.cpy", new Sample("|     DISPLAY 'TRACE'.\n")));
  }

  @Test
  void keepsTheDeadHeaderAboveACopyThatStartsWithStatements() throws IOException {
    Sample program =
        Sample.procedures(
            """
            |     PERFORM WORK
            |     PERFORM TOOL
            |     GOBACK.
            | WORK.
            |     DISPLAY 'WORK'.
            | OLD.
            -     DISPLAY 'NEVER'.
            |     COPY TAIL.
            """);
    Folder folder = new Folder(directory).write("A.cbl", program.before());
    folder.write(
        "TAIL.cpy", new Sample("|     DISPLAY 'TAIL'.\n| TOOL.\n|     DISPLAY 'TOOL'.\n").before());
    folder.write("B.cbl", Sample.procedures("|     COPY TAIL.\n").before());

    folder.fix(FixMode.REMOVE);

    assertThat(folder.read("A.cbl")).isEqualTo(program.after());
  }

  @Test
  void editsACopybookWhereAllIncludersAgree() throws IOException {
    new Folder(directory)
        .assertFixes(
            Map.of("A.cbl", USES_FIRST, "B.cbl", USES_FIRST, "TOOLS.cpy", new Sample(TOOLS)));
  }

  @Test
  void goesOnInTheIncludersOnceTheCopybookIsClean() throws IOException {
    Sample program =
        Sample.procedures(
            """
            |     PERFORM FIRST-TOOL
            |     GOBACK.
            - HELPER.
            -     DISPLAY 'HELP'.
            |     COPY TOOLS.
            """);
    Sample tools = new Sample(TOOLS.replace("DISPLAY 'SECOND'", "PERFORM HELPER"));
    new Folder(directory).assertFixes(Map.of("A.cbl", program, "TOOLS.cpy", tools));
  }

  @Test
  void leavesWhatOneIncluderUses() throws IOException {
    Sample usesSecond = new Sample(USES_FIRST.diff().replace("FIRST-TOOL", "SECOND-TOOL"));
    new Folder(directory)
        .assertFixes(
            Map.of("A.cbl", USES_FIRST, "B.cbl", usesSecond, "TOOLS.cpy", UNCHANGED_TOOLS));
  }

  @Test
  void leavesACopybookOutsideThePathsThatWereGiven() throws IOException {
    Folder folder = new Folder(directory).write("A.cbl", USES_FIRST.before());
    folder.write("TOOLS.cpy", UNCHANGED_TOOLS.before());

    FixResult result =
        new Fixer(new Analyzer(folder.settings()), new FixOptions(FixMode.REMOVE, false))
            .fixAll(List.of(directory.resolve("A.cbl")), (done, total) -> {});

    assertThat(result.changes()).isEmpty();
  }

  @Test
  void dropsAnEditThatRestsOnOneWhichCannotBeWritten() throws IOException {
    Sample program = new Sample(USES_FIRST.diff() + "- OLD.\n-     PERFORM SECOND-TOOL.\n");
    Folder folder = new Folder(directory).write("Z.cbl", program.before());
    FixResult planned =
        folder
            .write("TOOLS.cpy", UNCHANGED_TOOLS.before())
            .plan(new FixOptions(FixMode.REMOVE, false));
    assertThat(planned.changes()).hasSize(2);
    Files.writeString(directory.resolve("Z.cbl"), program.before() + "\n");

    FixResult result = planned.after(FileChange::checkReplaceable);

    assertThat(result.changes()).isEmpty();
    assertThat(result.diagnostics())
        .extracting(diagnostic -> diagnostic.path() + ": " + diagnostic.message())
        .containsExactly(
            "TOOLS.cpy: The edit rests on one to Z.cbl, which was not made.",
            "Z.cbl: The edit was not written: the file has changed since it was read.");
  }
}
