package org.coboldeadcode.its.differential.generator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes SORT statements with their input and output procedures, which may set SORT-RETURN. */
final class SortGenerator implements FeatureGenerator {
  private final Chance chance;
  private final boolean stoppable;

  SortGenerator(Chance chance, Surroundings surroundings) {
    this.chance = chance;
    stoppable = chance.percent(50);
    surroundings
        .fileControl()
        .addAll(
            List.of("SELECT WORK-FILE ASSIGN TO 'WORK'", "SELECT PLAIN-FILE ASSIGN TO 'PLAIN'"));
    surroundings
        .fileSection()
        .addAll(
            List.of(
                "SD WORK-FILE",
                "01 WORK-RECORD",
                "05 WORK-SPARE PIC X(2)",
                "05 WORK-KEY PIC X",
                "05 WORK-KIND PIC X",
                "FD PLAIN-FILE",
                "01 PLAIN-RECORD PIC X(4)"));
    surroundings.declare("01 WORK-AREA PIC X(4) VALUE 'NNNN'");
  }

  @Override
  public List<Statement> opening(Scene scene) {
    return chance.percent(75) ? sort(scene) : List.of();
  }

  /** Few, because a SORT that an input procedure reaches ends the run. */
  @Override
  public List<Statement> statements(Scene scene) {
    return chance.percent(15)
        ? sort(scene)
        : List.of(scene.test("SORT-RETURN = 0", "WORK-AREA = 'NNNN'"));
  }

  private List<Statement> sort(Scene scene) {
    String input =
        chance.oneOf(
            "INPUT PROCEDURE FEED", "INPUT PROCEDURE IS FEED THRU FEED-END", "USING PLAIN-FILE");
    String output =
        chance.oneOf(
            "OUTPUT PROCEDURE DRAIN",
            "OUTPUT PROCEDURE IS DRAIN THRU DRAIN-END",
            "GIVING PLAIN-FILE");
    return List.of(
        scene.action("SORT WORK-FILE ON ASCENDING KEY WORK-KEY " + input + " " + output),
        TrailGenerator.read(scene),
        scene.test("SORT-RETURN = 0", "SORT-RETURN = 16", "WORK-AREA = 'NNNN'"));
  }

  @Override
  public Map<String, List<Statement>> procedures(Scene scene) {
    Map<String, List<Statement>> procedures = new LinkedHashMap<>();
    procedures.put(
        "FEED",
        body(
            scene,
            scene.action("MOVE '1' TO WORK-KIND"),
            scene.action("RELEASE WORK-RECORD" + chance.oneOf("", " FROM WORK-AREA"))));
    procedures.put("FEED-END", List.of(scene.trace()));
    List<Statement.Arm> arms =
        new ArrayList<>(List.of(new Statement.Arm(List.of("AT END"), scene.branch())));
    if (chance.percent(50)) {
      arms.add(new Statement.Arm(List.of("NOT AT END"), scene.branch()));
    }
    String text = "RETURN WORK-FILE" + chance.oneOf("", " INTO WORK-AREA");
    procedures.put(
        "DRAIN",
        body(
            scene,
            new Statement.Choice(scene.id(), text, memory -> 0, arms, "END-RETURN"),
            scene.test("WORK-KIND = '1'", "WORK-AREA = 'NNNN'")));
    procedures.put("DRAIN-END", List.of(scene.trace()));
    return procedures;
  }

  private List<Statement> body(Scene scene, Statement... statements) {
    List<Statement> body = new ArrayList<>(List.of(scene.trace()));
    if (stoppable && chance.percent(60)) {
      List<Statement> stop = List.of(scene.action("MOVE 16 TO SORT-RETURN"));
      body.add(
          new Statement.Choice(
              scene.id(),
              "IF DICE-2 > 1",
              memory -> 0,
              List.of(new Statement.Arm(List.of(), stop)),
              "END-IF"));
    }
    body.addAll(TrailGenerator.around(List.of(statements), scene));
    if (chance.percent(15)) {
      body.add(scene.action("GOBACK"));
    }
    return body;
  }
}
