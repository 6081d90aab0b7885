package org.coboldeadcode.its.differential.generator;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coboldeadcode.its.differential.generator.Statement.Arm;
import org.coboldeadcode.its.differential.generator.Statement.Choice;

/**
 * Nests conditional statements of every kind. With {@link Feature#LOOSE_PHRASES} the listing leaves
 * out terminators at random, so only the compiler knows whose a phrase is.
 */
final class PhraseGenerator implements FeatureGenerator {
  private enum Kin {
    INPUT_AND_OUTPUT,
    OVERFLOW_AND_EXCEPTION,
    OTHER
  }

  private final Chance chance;
  private final List<Function<Scene, Statement>> others;

  /** Each of {@code others} makes a statement of another feature that can take phrases. */
  PhraseGenerator(
      Chance chance, Surroundings surroundings, List<Function<Scene, Statement>> others) {
    this.chance = chance;
    this.others = others;
    surroundings.declare("01 RESULT-DIGIT PIC 9 VALUE 5");
  }

  @Override
  public List<Statement> opening(Scene scene) {
    return Stream.generate(() -> pair(scene)).limit(4).flatMap(List::stream).toList();
  }

  @Override
  public List<Statement> statements(Scene scene) {
    return scene.isNested() ? List.of(own(scene)) : pair(scene);
  }

  /**
   * The first branch sets a flag and ends with the inner statement. The second branch tests the
   * flag, whose value there depends on which of the two statements takes that phrase.
   */
  private List<Statement> pair(Scene scene) {
    Choice outer =
        Stream.generate(() -> any(scene))
            .filter(statement -> statement instanceof Choice choice && choice.arms().size() == 2)
            .map(Choice.class::cast)
            .findFirst()
            .orElseThrow();
    List<Arm> outcomes =
        List.of(
            new Arm(List.of(), List.of(scene.trace())),
            new Arm(List.of("ELSE"), List.of(scene.trace())));
    Statement test = new Choice(scene.id(), "IF TRAIL = 'A'", memory -> 0, outcomes, "END-IF");
    List<Arm> arms =
        List.of(
            new Arm(
                outer.arms().get(0).phrases(),
                List.of(scene.action("MOVE 'B' TO TRAIL"), rivalOf(outer, scene))),
            new Arm(outer.arms().get(1).phrases(), List.of(test)));
    return List.of(
        scene.action("MOVE 'A' TO TRAIL"),
        new Choice(outer.id(), outer.text(), outer.pick(), arms, outer.terminator()));
  }

  /** Mostly a statement with phrases like those of the outer one. */
  private Statement rivalOf(Statement outer, Scene scene) {
    Statement inner = any(scene);
    while (kinOf(inner) != kinOf(outer) && chance.percent(90)) {
      inner = any(scene);
    }
    return inner;
  }

  private static Kin kinOf(Statement statement) {
    return switch (statement.text().substring(0, statement.text().indexOf(' '))) {
      case "READ", "WRITE", "REWRITE", "DELETE", "START" -> Kin.INPUT_AND_OUTPUT;
      case "STRING", "UNSTRING", "CALL", "DISPLAY" -> Kin.OVERFLOW_AND_EXCEPTION;
      default -> Kin.OTHER;
    };
  }

  /** Its branches hold only traces, so that nothing shields it from the phrase that follows. */
  private Statement any(Scene scene) {
    Statement statement = chance.percent(40) ? own(scene) : chance.among(others).apply(scene);
    if (!(statement instanceof Choice choice)) {
      return statement;
    }
    List<Arm> arms =
        choice.arms().stream().map(arm -> new Arm(arm.phrases(), List.of(scene.trace()))).toList();
    return new Choice(choice.id(), choice.text(), choice.pick(), arms, choice.terminator());
  }

  private Statement own(Scene scene) {
    return switch (chance.between(1, 7)) {
      case 1, 2 ->
          scene.conditional("CALL 'ROLL' USING DICE", chance.oneOf("ON EXCEPTION", "ON OVERFLOW"));
      case 3 -> scene.conditional("CALL 'ABSENT'", chance.oneOf("ON EXCEPTION", "ON OVERFLOW"));
      case 4 -> scene.conditional("DISPLAY RESULT-DIGIT", "ON EXCEPTION");
      default ->
          scene.conditional(
              chance.oneOf(
                  "ADD DICE-1 7 GIVING RESULT-DIGIT",
                  "SUBTRACT DICE-2 FROM 11 GIVING RESULT-DIGIT",
                  "MULTIPLY DICE-3 BY 5 GIVING RESULT-DIGIT",
                  "DIVIDE 20 BY DICE-4 GIVING RESULT-DIGIT",
                  "COMPUTE RESULT-DIGIT = DICE-1 * 5"),
              "ON SIZE ERROR");
    };
  }
}
