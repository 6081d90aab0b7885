package org.coboldeadcode.its.differential.generator;

import java.util.ArrayList;
import java.util.List;

/**
 * Sets and tests one flag around the statements of features. A jump that an analysis overlooks then
 * shows as a store or a branch that is wrongly thought dead, even if its target is reached anyway.
 */
final class TrailGenerator implements FeatureGenerator {
  private static final String STAGES = "ABC";

  TrailGenerator(Surroundings surroundings) {
    surroundings.declare("01 TRAIL PIC X VALUE 'A'");
  }

  @Override
  public List<Statement> statements(Scene scene) {
    return List.of(scene.chance().percent(30) ? set(scene) : read(scene));
  }

  /** Gives the flag one value while the statements run, and often another after them. */
  static List<Statement> around(List<Statement> statements, Scene scene) {
    List<Statement> all = new ArrayList<>(List.of(set(scene)));
    all.addAll(statements);
    all.add(scene.chance().percent(60) ? set(scene) : read(scene));
    return all;
  }

  static Statement set(Scene scene) {
    return scene.action("MOVE '" + scene.chance().text(STAGES, 1) + "' TO TRAIL");
  }

  /** Nests nothing but a trace, so it suits any place. */
  static Statement read(Scene scene) {
    if (scene.chance().percent(25)) {
      return scene.action("DISPLAY TRAIL");
    }
    String test =
        "IF TRAIL "
            + scene.chance().oneOf("=", "NOT =")
            + " '"
            + scene.chance().text(STAGES, 1)
            + "'";
    List<Statement.Arm> arms = List.of(new Statement.Arm(List.of(), List.of(scene.trace())));
    return new Statement.Choice(scene.id(), test, memory -> 0, arms, "END-IF");
  }
}
