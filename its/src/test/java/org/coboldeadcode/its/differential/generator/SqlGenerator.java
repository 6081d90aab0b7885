package org.coboldeadcode.its.differential.generator;

import java.util.ArrayList;
import java.util.List;

/**
 * Makes SQL statements. A WHENEVER or a DECLARE CURSOR stands anywhere, so it often lies in dead
 * code and governs live statements below. Statements must be asked for in the order of the source.
 */
final class SqlGenerator implements FeatureGenerator {
  private final Chance chance;
  private final Surroundings surroundings;

  private int cursors;

  SqlGenerator(Chance chance, Surroundings surroundings) {
    this.chance = chance;
    this.surroundings = surroundings;
    surroundings.declare(exec("INCLUDE SQLCA"));
    List<String> variables =
        List.of(
            "01 ORDER-ROW",
            "05 ORDER-NO PIC X(2) VALUE 'O1'",
            "05 ORDER-STATE PIC X VALUE 'N'",
            "01 STATE-NULL PIC S9(4) COMP VALUE 0",
            "01 WANTED-NO PIC X(2) VALUE 'W1'",
            "01 LOWEST-NO PIC X(2) VALUE 'L1'");
    if (surroundings.has(Feature.SQL_INCLUDE) && chance.percent(40)) {
      surroundings.declare(include(variables.stream().map(entry -> entry + ".").toList()));
    } else if (chance.percent(30)) {
      surroundings.declare(exec("BEGIN DECLARE SECTION"));
      surroundings.workingStorage().addAll(variables);
      surroundings.declare(exec("END DECLARE SECTION"));
    } else {
      surroundings.workingStorage().addAll(variables);
    }
    if (chance.percent(50)) {
      surroundings.declare(cursor());
    }
  }

  @Override
  public List<Statement> opening(Scene scene) {
    return chance.percent(60) ? List.of(scene.action(whenever(scene))) : List.of();
  }

  @Override
  public List<Statement> statements(Scene scene) {
    if (surroundings.has(Feature.SQL_INCLUDE) && chance.percent(25)) {
      return included(scene);
    }
    if (surroundings.has(Feature.CODE_AFTER_END_EXEC) && chance.percent(25)) {
      String code =
          chance.oneOf(
              "GOBACK", "GO TO " + scene.label(), "MOVE 'C' TO TRAIL", "MOVE 'N' TO ORDER-STATE");
      return List.of(scene.action(exec("COMMIT") + " " + code), TrailGenerator.read(scene));
    }
    return switch (chance.between(1, 10)) {
      case 1, 2, 3 -> List.of(scene.action(whenever(scene)));
      case 4 -> List.of(scene.action(cursor()));
      default -> request(scene);
    };
  }

  private String whenever(Scene scene) {
    String action =
        chance.percent(35)
            ? "CONTINUE"
            : chance.oneOf("GO TO ", "GOTO ", "GO TO :") + scene.label();
    return exec(
        "WHENEVER "
            + chance.oneOf("SQLERROR", "SQLERROR", "NOT FOUND", "SQLWARNING")
            + " "
            + action);
  }

  private String cursor() {
    cursors++;
    return exec(
        "DECLARE C" + cursors + " CURSOR FOR SELECT NO, STATE FROM ORDERS WHERE NO > :LOWEST-NO");
  }

  private List<Statement> request(Scene scene) {
    List<Statement> statements = new ArrayList<>();
    if (chance.percent(45)) {
      statements.add(
          scene.action(
              chance.oneOf(
                  "MOVE 'N' TO ORDER-STATE",
                  "MOVE 'Y' TO ORDER-STATE",
                  "MOVE 'W2' TO WANTED-NO",
                  "MOVE 'L2' TO LOWEST-NO",
                  "MOVE 0 TO STATE-NULL",
                  "MOVE 0 TO SQLCODE")));
    }
    statements.add(scene.action(executable()));
    if (chance.percent(55)) {
      statements.add(
          scene.test(
              "SQLCODE = 0",
              "SQLCODE = 100",
              "SQLCODE < 0",
              "SQLWARN0 = 'W'",
              "ORDER-STATE = 'N'",
              "ORDER-STATE NOT = 'Y'",
              "STATE-NULL = 0",
              "WANTED-NO = 'W1'"));
    }
    return statements;
  }

  private String executable() {
    String into =
        chance.oneOf(
            ":ORDER-ROW",
            ":ORDER-NO, :ORDER-STATE:STATE-NULL",
            ":ORDER-NO, :ORDER-ROW.ORDER-STATE INDICATOR :STATE-NULL");
    if (cursors > 0 && chance.percent(55)) {
      String cursor = "C" + chance.between(1, cursors);
      return exec(
          chance.oneOf(
              "OPEN " + cursor,
              "OPEN " + cursor,
              "FETCH " + cursor + " INTO " + into,
              "CLOSE " + cursor,
              "DELETE FROM ORDERS WHERE CURRENT OF " + cursor));
    }
    return exec(
        chance.oneOf(
            "SELECT NO, STATE INTO " + into + " FROM ORDERS WHERE NO = :WANTED-NO",
            "UPDATE ORDERS SET STATE = :ORDER-STATE WHERE NO = :WANTED-NO",
            "INSERT INTO ORDERS VALUES (:ORDER-ROW)",
            "COMMIT"));
  }

  /** A statement follows the INCLUDE, so that the sentence has its period under every toolchain. */
  private List<Statement> included(Scene scene) {
    List<String> lines = new ArrayList<>();
    do {
      lines.add(
          chance.percent(30)
              ? whenever(scene)
              : chance.oneOf(executable(), executable(), "MOVE 'B' TO TRAIL"));
    } while (chance.percent(40));
    if (!scene.isNested() && chance.percent(30)) {
      lines.add("DISPLAY TRAIL.");
    }
    List<Statement> statements =
        new ArrayList<>(List.of(scene.action(include(lines) + chance.oneOf("", "."))));
    statements.add(chance.percent(30) ? scene.action("GOBACK") : scene.trace());
    return statements;
  }

  private String include(List<String> lines) {
    String suffix = "I" + surroundings.members().size();
    surroundings.members().put(suffix, lines);
    return exec("INCLUDE " + Program.NAME + suffix);
  }

  private static String exec(String statement) {
    return "EXEC SQL " + statement + " END-EXEC";
  }
}
