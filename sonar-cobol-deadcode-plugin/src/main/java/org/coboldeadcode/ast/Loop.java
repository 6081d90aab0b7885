package org.coboldeadcode.ast;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How often a PERFORM runs.
 *
 * @param conditions the UNTIL conditions, the outermost first
 * @param operands the conditions, the count of TIMES, and the items of VARYING and AFTER
 */
public record Loop(
    Kind kind, boolean testAfter, List<Expression> conditions, List<Operand> operands) {
  public static final Loop ONCE = new Loop(Kind.ONCE, false, List.of(), List.of());

  /** The forms of PERFORM. */
  public enum Kind {
    ONCE,
    TIMES,
    UNTIL,
    VARYING,
    /** FOREVER or UNTIL EXIT. */
    FOREVER
  }

  /**
   * The VARYING phrase, or one AFTER phrase.
   *
   * @param from null when FROM is left out
   * @param by null when BY is left out
   */
  public record Variation(
      Expression counter, @Nullable Expression from, @Nullable Expression by, Expression until) {}

  /** The count of a {@link Kind#TIMES} loop, or null for any other kind. */
  public @Nullable Expression times() {
    return kind == Kind.TIMES ? operands.get(0).expression() : null;
  }

  /** The condition of a {@link Kind#UNTIL} loop, or null for any other kind. */
  public @Nullable Expression until() {
    return kind == Kind.UNTIL ? conditions.get(0) : null;
  }

  /** The VARYING phrase and then each AFTER phrase. Other kinds of loop have none. */
  public List<Variation> variations() {
    List<Variation> variations = new ArrayList<>(conditions.size());
    int next = 0;
    for (Expression until : kind == Kind.VARYING ? conditions : List.<Expression>of()) {
      Expression counter = operands.get(next++).expression();
      Expression from =
          operands.get(next).phrase() == Operand.Phrase.FROM
              ? operands.get(next++).expression()
              : null;
      Expression by =
          operands.get(next).phrase() == Operand.Phrase.BY
              ? operands.get(next++).expression()
              : null;
      variations.add(new Variation(counter, from, by, until));
    }
    return variations;
  }

  public boolean mayBeSkipped() {
    return kind != Kind.ONCE && kind != Kind.FOREVER && !testAfter;
  }
}
