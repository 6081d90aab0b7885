package org.coboldeadcode.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.analysis.Estates;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.write.Transaction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixTransactionTest {
  private static final String PROGRAM =
      """
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01  TAX PIC 9.
      PROCEDURE DIVISION.
          PERFORM HELLO
          GOBACK.
      OLD-DRIVER.
          PERFORM POST-TAX.
          COPY A-UTIL.
      """;
  private static final String UTIL = "HELLO.\n    DISPLAY 'HI'.\nPOST-TAX.\n    DISPLAY TAX.";

  @TempDir Path path;
  private Folder folder;

  @BeforeEach
  void writeEstate() throws IOException {
    folder =
        new Folder(path, "unreachable,unused")
            .write("PAY.cbl", Estates.program("PAY", PROGRAM))
            .write("A-UTIL.cpy", Estates.fixed(UTIL));
  }

  @ParameterizedTest
  @ValueSource(strings = {"MARK", "REMOVE"})
  void everyStepLeavesAnEstateWithNoErrorAndTheNextRunFinishes(FixMode mode, @TempDir Path copies)
      throws IOException {
    List<FileChange> steps = FixTransaction.inOrder(plan(mode));
    assertThat(steps)
        .extracting(FileChange::path)
        .containsExactly("PAY.cbl", "A-UTIL.cpy", "PAY.cbl");

    for (int taken = 0; taken <= steps.size(); taken++) {
      Folder killed =
          new Folder(copies, folder.rules())
              .write("PAY.cbl", folder.read("PAY.cbl"))
              .write("A-UTIL.cpy", folder.read("A-UTIL.cpy"));
      for (FileChange step : steps.subList(0, taken)) {
        Files.write(copies.resolve(step.path()), step.bytes());
      }

      assertThat(killed.fix(mode).diagnostics()).isEmpty();
      assertThat(copies.resolve("A-UTIL.cpy")).hasBinaryContent(steps.get(1).bytes());
      assertThat(copies.resolve("PAY.cbl")).hasBinaryContent(steps.get(2).bytes());
    }
  }

  @Test
  void copybookWaitsForAnotherWhoseDeadCodeStillNamesIt() throws IOException {
    String start = "PROCEDURE DIVISION.\n    PERFORM HELLO\n";
    folder
        .write("A-UTIL.cpy", Estates.fixed(UTIL.replace("DISPLAY TAX", "DISPLAY 'TAX'")))
        .write("B-MORE.cpy", Estates.fixed("BYE.\n    DISPLAY 'BYE'.\nOLD.\n    PERFORM POST-TAX."))
        .write("ONE.cbl", Estates.program("ONE", start + "    GOBACK.\n    COPY A-UTIL."))
        .write(
            "PAY.cbl",
            Estates.program(
                "PAY", start + "    PERFORM BYE\n    GOBACK.\n    COPY A-UTIL.\n    COPY B-MORE."));

    FixResult result = plan(FixMode.REMOVE);
    Map<FileChange, byte[]> steps = new LinkedHashMap<>();
    for (FileChange step : FixTransaction.inOrder(result)) {
      steps.put(step, step.bytes());
    }

    for (Map.Entry<FileChange, byte[]> step : steps.entrySet()) {
      Files.write(step.getKey().file(), step.getValue());
      assertThat(Estates.scan(path, "unreachable").diagnostics()).isEmpty();
    }
    assertThat(folder.read("A-UTIL.cpy") + folder.read("B-MORE.cpy")).doesNotContain("POST-TAX");
  }

  @Test
  void refusesAnEditWhoseIncluderHasChangedSince() throws IOException {
    String other = "PROCEDURE DIVISION.\n    PERFORM HELLO\n    GOBACK.\n    COPY A-UTIL.";
    String data = PROGRAM.substring(0, PROGRAM.indexOf("PROCEDURE"));
    folder.write(
        "TWO.cbl", Estates.program("TWO", data + other.replace("GOBACK", "DISPLAY TAX GOBACK")));
    FixResult planned = plan(FixMode.REMOVE);
    folder.write("TWO.cbl", folder.read("TWO.cbl").replace("HELLO", "POST-TAX"));

    FixResult result = FixTransaction.replaceable(planned);

    assertThat(result.changes()).isEmpty();
    assertThat(result.diagnostics())
        .anyMatch(error -> error.message().contains("TWO.cbl has changed since it was read"));
  }

  @Test
  void failedTransactionReportsNoChange() throws IOException {
    Transaction transaction = new Transaction();
    FixTransaction edits = new FixTransaction(plan(FixMode.REMOVE), transaction);
    edits.replaceFiles();
    folder.write("A-UTIL.cpy", Estates.fixed(UTIL + "\n*NEW"));

    assertThatThrownBy(transaction::commit)
        .isInstanceOfSatisfying(
            Transaction.Aborted.class,
            failure -> {
              FixResult left = edits.after(failure);
              assertThat(left.changes()).isEmpty();
              assertThat(left.outcomes())
                  .extracting(Outcome::status)
                  .containsOnly(Outcome.Status.FAILED);
              assertThat(left.diagnostics())
                  .extracting(Diagnostic::path)
                  .containsExactly("A-UTIL.cpy");
            });
    assertThat(folder.read("PAY.cbl")).isEqualTo(Estates.program("PAY", PROGRAM));
  }

  private FixResult plan(FixMode mode) {
    return folder.plan(new FixOptions(mode, false));
  }
}
