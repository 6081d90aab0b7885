package org.coboldeadcode.its.differential.translator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Translates the SQL statements of one file. It must be given them in the order of the source. */
final class SqlTranslator {
  static final String SQLCA =
      """
      01 SQLCA.
      05 SQLCODE PIC S9(9) COMP-5.
      05 SQLWARN0 PIC X.
      """;

  private static final Map<String, String> TESTS =
      Map.of(
          "SQLERROR", "SQLCODE < 0",
          "NOT FOUND", "SQLCODE = 100",
          "SQLWARNING", "SQLCODE >= 0 AND NOT = 100 AND (SQLCODE > 0 OR SQLWARN0 = 'W')");
  private static final Pattern WHENEVER =
      Pattern.compile("WHENEVER (SQLERROR|NOT FOUND|SQLWARNING) (?:CONTINUE|GO ?TO :?(\\S+))");
  private static final Pattern DECLARATION = Pattern.compile("DECLARE (\\w+) CURSOR .*");
  private static final Pattern CURSOR_USE =
      Pattern.compile("(?:^OPEN|^FETCH|^CLOSE|CURRENT OF) (\\w+)");
  private static final Pattern OUTPUTS =
      Pattern.compile("^(?:SELECT|FETCH) .*?(INTO .*?)(?: FROM |$)");
  private static final Pattern HOST_VARIABLE = Pattern.compile(":(?:([\\w-]+)\\.)?([\\w-]+)");
  private static final String NOTHING = "CONTINUE\n";

  private final Map<String, String> labels = new TreeMap<>();
  private final Map<String, String> cursors = new HashMap<>();

  String translate(String statement) {
    Matcher whenever = WHENEVER.matcher(statement);
    if (whenever.matches()) {
      labels.compute(whenever.group(1), (condition, before) -> whenever.group(2));
      return NOTHING;
    }
    Matcher declaration = DECLARATION.matcher(statement);
    if (declaration.matches()) {
      cursors.put(declaration.group(1), statement);
      return NOTHING;
    }
    return statement.endsWith("DECLARE SECTION") ? NOTHING : executable(statement);
  }

  private String executable(String statement) {
    Matcher into = OUTPUTS.matcher(statement);
    String outputs = into.find() ? into.group(1) : "";
    String cursor = cursorOf(statement);
    // A cursor's host variables are read when it is opened.
    String inputs = statement.startsWith("OPEN") ? cursor : statement.replace(outputs, "");
    StringBuilder code = new StringBuilder(Stubs.log(statement));
    hostVariables(inputs).forEach(variable -> code.append(Stubs.show(variable)));
    code.append(Stubs.call("SQL_STATEMENT", "SQLCODE SQLWARN0"));
    code.append(
        Stubs.when(
            "SQLCODE >= 0 AND NOT = 100",
            hostVariables(outputs).stream()
                .map(variable -> Stubs.call("DELIVER", variable))
                .collect(Collectors.joining())));
    labels.forEach(
        (condition, label) ->
            code.append(Stubs.when(TESTS.get(condition), "GO TO " + label + "\n")));
    return code.toString();
  }

  /** The declaration of the cursor that a statement uses, or nothing. */
  private String cursorOf(String statement) {
    Matcher use = CURSOR_USE.matcher(statement);
    if (!use.find()) {
      return "";
    }
    if (!cursors.containsKey(use.group(1))) {
      throw new TranslationException("the cursor is not declared above " + statement);
    }
    return cursors.get(use.group(1));
  }

  private static List<String> hostVariables(String text) {
    return HOST_VARIABLE
        .matcher(text)
        .results()
        .map(name -> name.group(2) + (name.group(1) == null ? "" : " OF " + name.group(1)))
        .toList();
  }
}
