package org.coboldeadcode.checks;

import java.util.List;
import java.util.Set;
import org.coboldeadcode.ast.Cause;
import org.coboldeadcode.ast.Span;
import org.jspecify.annotations.Nullable;

/**
 * What a check reports, still tied to the syntax tree. The analysis turns it into a {@link
 * Finding}.
 *
 * @param doubt a clause that says why it is not proven, or null when it is
 * @param endingCalls the programs whose CALL its reason names as never returning
 */
public record Issue(
    Span span,
    String name,
    String message,
    String hint,
    List<Cause> causes,
    @Nullable String doubt,
    @Nullable Fix fix,
    Set<String> endingCalls) {

  /** An issue whose reason rests on no CALL. */
  public Issue(
      Span span,
      String name,
      String message,
      String hint,
      List<Cause> causes,
      @Nullable String doubt,
      @Nullable Fix fix) {
    this(span, name, message, hint, causes, doubt, fix, Set.of());
  }

  public static Issue on(Span span, String name, String message) {
    return new Issue(span, name, message, "", List.of(), null, null);
  }

  public Issue hint(String text) {
    return new Issue(span, name, message, text, causes, doubt, fix, endingCalls);
  }

  public Issue causes(List<Cause> places) {
    return new Issue(span, name, message, hint, places, doubt, fix, endingCalls);
  }

  /**
   * Returns the issue with the confidence {@code review}, unless {@code why} is null. An issue that
   * is already in doubt keeps its first reason.
   */
  public Issue doubt(@Nullable String why) {
    return new Issue(
        span, name, message, hint, causes, doubt != null ? doubt : why, fix, endingCalls);
  }

  public Issue fix(Fix intent) {
    return new Issue(span, name, message, hint, causes, doubt, intent, endingCalls);
  }

  public Issue endingCalls(Set<String> programs) {
    return new Issue(span, name, message, hint, causes, doubt, fix, programs);
  }
}
