package org.coboldeadcode.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.ast.Whenever;
import org.jspecify.annotations.Nullable;

/**
 * The SQL WHENEVER statements that are in force at one place, as a precompiler reads down the file.
 * A WHENEVER replaces the earlier one of its kind, which is its SQL dialect and its condition. If
 * only some builds compile it, the earlier one stays in force for the others.
 */
public final class WheneverSettings {
  /** In source order. */
  private final List<Statement.Sql> inForce = new ArrayList<>();

  /** Moves the place past a block. Any block but a WHENEVER changes nothing. */
  public void pass(Statement.Sql block) {
    if (block.whenever() != null) {
      if (!block.span().first().isConditional()) {
        inForce.removeIf(earlier -> areOfOneKind(earlier, block));
      }
      inForce.add(block);
    }
  }

  /** The last WHENEVER of each kind so far, in source order. */
  public List<Statement.Sql> latest() {
    return inForce.stream().filter(setting -> setting.equals(latestOfKind(setting))).toList();
  }

  /** The last WHENEVER so far that is of the same kind as this one, or null. */
  public Statement.@Nullable Sql latestOfKind(Statement.Sql whenever) {
    for (int i = inForce.size() - 1; i >= 0; i--) {
      if (areOfOneKind(inForce.get(i), whenever)) {
        return inForce.get(i);
      }
    }
    return null;
  }

  /** Whether the block is a WHENEVER with CONTINUE, which is also what holds before the first. */
  public static boolean isContinue(Statement.Sql block) {
    Whenever whenever = block.whenever();
    return whenever != null && whenever.action() == Whenever.Action.CONTINUE;
  }

  /** The WHENEVERs that an executable block obeys here, in any build. */
  List<Statement.Sql> governing(Statement.Sql block) {
    return inForce.stream().filter(setting -> setting.language().equals(block.language())).toList();
  }

  /** Whether, in every build, the condition that this WHENEVER names is ignored here. */
  boolean continuesOn(Statement.Sql whenever) {
    return inForce.stream()
        .allMatch(setting -> isContinue(setting) || !areOfOneKind(setting, whenever));
  }

  private static boolean areOfOneKind(Statement.Sql one, Statement.Sql other) {
    return one.language().equals(other.language()) && conditionOf(one).equals(conditionOf(other));
  }

  private static String conditionOf(Statement.Sql setting) {
    return Objects.requireNonNull(setting.whenever()).condition();
  }
}
