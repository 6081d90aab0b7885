package org.coboldeadcode.its.differential.generator;

import java.util.List;

/**
 * Makes the conditional statements that no other generator does. With {@link Feature#LOOSE_PHRASES}
 * the listing leaves out terminators at random, so only the compiler knows whose a phrase is.
 */
final class PhraseGenerator implements FeatureGenerator {
  private final Chance chance;

  PhraseGenerator(Chance chance, Surroundings surroundings) {
    this.chance = chance;
    surroundings.declare("01 RESULT-DIGIT PIC 9 VALUE 5");
  }

  @Override
  public List<Statement> statements(Scene scene) {
    return List.of(
        switch (chance.between(1, 7)) {
          case 1, 2 ->
              scene.conditional(
                  "CALL 'ROLL' USING DICE", chance.oneOf("ON EXCEPTION", "ON OVERFLOW"));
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
        });
  }
}
