package org.coboldeadcode.fix;

import java.util.stream.Collectors;

/**
 * A member before and after an edit, written as a diff. Each line starts with {@code -} (goes),
 * {@code +} (is new) or {@code |} (stays), and goes on with column 7.
 */
public record Sample(String diff) {
  private static final String HEAD =
      """
      | IDENTIFICATION DIVISION.
      | PROGRAM-ID. SAMPLE.
      """;

  /** A program whose text follows its PROGRAM-ID. */
  public static Sample program(String text) {
    return new Sample(HEAD + text);
  }

  /** A program with these procedures, and a parameter K whose value is not known. */
  public static Sample procedures(String text) {
    return withData("", text);
  }

  public static Sample withData(String workingStorage, String procedures) {
    return program(
        "| DATA DIVISION.\n| WORKING-STORAGE SECTION.\n"
            + workingStorage
            + "| LINKAGE SECTION.\n| 01  K PIC 9.\n| PROCEDURE DIVISION USING K.\n"
            + procedures);
  }

  public String before() {
    return without("+");
  }

  public String after() {
    return without("-");
  }

  /** Whether the edit takes out this line of {@link #before}. */
  public boolean takesOut(int line) {
    return diff.lines()
        .filter(text -> !text.startsWith("+"))
        .toList()
        .get(line - 1)
        .startsWith("-");
  }

  private String without(String sign) {
    return diff.lines()
        .filter(line -> !line.startsWith(sign))
        .map(line -> ("      " + line.substring(1)).stripTrailing() + "\n")
        .collect(Collectors.joining());
  }
}
