package org.coboldeadcode.its.differential.translator;

/** Writes the statements that stand for an EXEC block. Each is closed, so it takes no phrase. */
final class Stubs {
  private Stubs() {}

  static String log(String words) {
    return show("\"" + words + "\"");
  }

  static String show(String operand) {
    return "DISPLAY " + operand + " END-DISPLAY\n";
  }

  static String call(String stub, String operands) {
    return call(stub, operands, "NOTHING");
  }

  static String call(String stub, String operands, String result) {
    String using = operands.isEmpty() ? "" : " USING " + operands;
    return "CALL '" + stub + "'" + using + " RETURNING " + result + " END-CALL\n";
  }

  static String when(String condition, String statements) {
    return statements.isEmpty() ? "" : "IF " + condition + "\n" + statements + "END-IF\n";
  }
}
