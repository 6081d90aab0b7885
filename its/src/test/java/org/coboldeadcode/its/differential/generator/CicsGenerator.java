package org.coboldeadcode.its.differential.generator;

import java.util.ArrayList;
import java.util.List;

/** Makes CICS commands, the handlers that they can reach, and tests of what they change. */
final class CicsGenerator implements FeatureGenerator {
  private static final List<String> CONDITIONS =
      List.of("ERROR", "ERROR", "NOTFND", "DUPREC", "INVREQ", "LENGERR", "PGMIDERR", "MAPFAIL");

  private final Chance chance;

  /** Near 100, most of the program's handlers can never fire. */
  private final int quietPercent;

  CicsGenerator(Chance chance, Surroundings surroundings) {
    this.chance = chance;
    quietPercent = chance.among(List.of(15, 40, 85, 100));
    surroundings.declare(
        "01 RESPONSE PIC S9(8) COMP VALUE 0",
        "88 RESPONSE-NORMAL VALUE 0",
        "01 AREA-LENGTH PIC S9(4) COMP VALUE 4",
        "01 ACCOUNT-KEY PIC X(2) VALUE 'K1'",
        "01 ACCOUNT VALUE 'NNNN'",
        "05 ACCOUNT-SPARE PIC X(3)",
        "05 ACCOUNT-KIND PIC X",
        "01 MENUI VALUE 'NNNN'",
        "05 FILLER PIC X(3)",
        "05 CHOICEI PIC X",
        "01 MENUO REDEFINES MENUI",
        "05 TITLEO PIC X(3)",
        "05 CHOICEO PIC X",
        "COPY DFHAID");
  }

  @Override
  public List<Statement> opening(Scene scene) {
    List<Statement> handlers = new ArrayList<>();
    while (chance.percent(65)) {
      handlers.add(exec(scene, handler(scene)));
    }
    return handlers;
  }

  @Override
  public List<Statement> statements(Scene scene) {
    return switch (chance.between(1, 20)) {
      case 1, 2, 3, 4 -> List.of(exec(scene, handler(scene)));
      case 5 -> List.of(exec(scene, chance.oneOf("PUSH HANDLE", "POP HANDLE")));
      case 6, 7 -> withHandlersPushed(scene);
      case 8, 9, 10 -> List.of(exec(scene, departure()), scene.trace());
      default -> request(scene);
    };
  }

  private String handler(Scene scene) {
    String condition = chance.among(CONDITIONS);
    return switch (chance.between(1, 12)) {
      case 1, 2, 3 -> "IGNORE CONDITION " + condition;
      case 4, 5 ->
          "HANDLE AID " + labelled(chance.oneOf("ENTER", "CLEAR", "PA1", "PF3", "ANYKEY"), scene);
      case 6, 7 -> "HANDLE ABEND LABEL(" + scene.label() + ")";
      case 8 -> "HANDLE ABEND" + chance.oneOf("", " CANCEL", " RESET");
      default -> {
        String second = chance.among(CONDITIONS);
        yield "HANDLE CONDITION "
            + labelled(condition, scene)
            + (second.equals(condition) || chance.percent(50) ? "" : " " + labelled(second, scene));
      }
    };
  }

  private String labelled(String option, Scene scene) {
    return chance.percent(15)
        ? option
        : option + chance.oneOf("(", "(", " (") + scene.label() + ")";
  }

  private List<Statement> withHandlersPushed(Scene scene) {
    List<Statement> statements = new ArrayList<>(List.of(exec(scene, "PUSH HANDLE")));
    if (chance.percent(70)) {
      statements.add(exec(scene, handler(scene)));
    }
    if (chance.percent(60)) {
      statements.addAll(request(scene));
    }
    statements.add(exec(scene, "POP HANDLE"));
    return statements;
  }

  private String departure() {
    return switch (chance.between(1, 6)) {
      case 1 -> "ABEND ABCODE('FAIL')" + chance.oneOf("", "", " CANCEL");
      case 2, 3 -> "XCTL PROGRAM('NEXTPGM')" + chance.oneOf("", " COMMAREA(ACCOUNT)") + response();
      default -> "RETURN" + chance.oneOf("", " TRANSID('MENU') COMMAREA(ACCOUNT)") + response();
    };
  }

  private List<Statement> request(Scene scene) {
    String area = chance.percent(70) ? "ACCOUNT" : scene.textItemOr("ACCOUNT");
    String command =
        chance.oneOf(
            "READ FILE('ACCOUNTS') INTO(" + area + ") RIDFLD(ACCOUNT-KEY)",
            "READ FILE('ACCOUNTS') RIDFLD(ACCOUNT-KEY) LENGTH(AREA-LENGTH) INTO (" + area + ")",
            "WRITE FILE('ACCOUNTS') FROM("
                + area
                + ") RIDFLD(ACCOUNT-KEY) LENGTH(LENGTH OF ACCOUNT)",
            "RECEIVE MAP('MENU') INTO(" + area + ")",
            "RECEIVE MAP('MENU')",
            "SEND MAP('MENU') ERASE",
            "LINK PROGRAM('HELPER') COMMAREA(" + area + ")",
            "ASSIGN USERID(" + area + ")");
    List<Statement> statements = new ArrayList<>();
    if (chance.percent(45)) {
      statements.add(
          scene.action(
              chance.oneOf(
                  "MOVE 'N' TO ACCOUNT-KIND",
                  "MOVE 'Y' TO ACCOUNT-KIND",
                  "MOVE 'N' TO CHOICEO",
                  "MOVE 'T' TO TITLEO",
                  "MOVE 0 TO RESPONSE",
                  "MOVE 'K2' TO ACCOUNT-KEY",
                  "MOVE 3 TO AREA-LENGTH")));
    }
    statements.add(exec(scene, command + response()));
    if (chance.percent(55)) {
      statements.add(
          scene.test(
              "RESPONSE = DFHRESP(NORMAL)",
              "RESPONSE = DFHRESP(NOTFND)",
              "NOT RESPONSE-NORMAL",
              "EIBRESP NOT = 0",
              "EIBAID = DFHPF3",
              "ACCOUNT-KIND = 'N'",
              "ACCOUNT-KIND NOT = 'N'",
              "CHOICEI = 'N'",
              "AREA-LENGTH = 4"));
    }
    return statements;
  }

  private String response() {
    return chance.percent(quietPercent)
        ? chance.oneOf(" RESP(RESPONSE)", " RESP(RESPONSE)", " NOHANDLE")
        : "";
  }

  private static Statement exec(Scene scene, String command) {
    return scene.action("EXEC CICS " + command + " END-EXEC");
  }
}
