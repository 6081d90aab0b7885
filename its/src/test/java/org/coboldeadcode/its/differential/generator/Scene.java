package org.coboldeadcode.its.differential.generator;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.its.differential.generator.Statement.Action;
import org.coboldeadcode.its.differential.generator.Statement.Arm;
import org.coboldeadcode.its.differential.generator.Statement.Choice;

/** The place in a program for which a {@link FeatureGenerator} makes statements. */
interface Scene {
  int id();

  Chance chance();

  /** Any statements, for a branch of the one being made. */
  List<Statement> branch();

  /** Whether an open statement here could take a phrase that is meant for an outer one. */
  boolean needsTerminators();

  boolean isNested();

  /** A procedure that a HANDLE or a WHENEVER can name. */
  String label();

  /** An alphanumeric item of the program's own records that may hold any text, or else this one. */
  String textItemOr(String otherwise);

  default Statement action(String text) {
    return Action.nothing(id(), text);
  }

  default Statement trace() {
    return ActionGenerator.trace(id());
  }

  /** An IF on one of these conditions. */
  default Statement test(String... conditions) {
    List<Arm> arms = new ArrayList<>(List.of(new Arm(List.of(), branch())));
    if (chance().percent(40)) {
      arms.add(new Arm(List.of("ELSE"), List.of(trace())));
    }
    return new Choice(id(), "IF " + chance().oneOf(conditions), memory -> 0, arms, "END-IF");
  }

  /** A statement with neither, one or both of the phrases of a family, such as AT END. */
  default Statement conditional(String text, String phrase) {
    String terminator = "END-" + text.substring(0, text.indexOf(' '));
    List<Arm> arms = new ArrayList<>();
    if (!phrase.isEmpty() && chance().percent(70)) {
      arms.add(new Arm(List.of(wording(phrase)), branch()));
    }
    // A CALL has no NOT ON OVERFLOW.
    boolean negatable =
        !phrase.isEmpty() && !(text.startsWith("CALL") && phrase.contains("OVERFLOW"));
    if (negatable && chance().percent(55)) {
      arms.add(
          chance().percent(8) ? 0 : arms.size(),
          new Arm(List.of("NOT " + wording(phrase)), branch()));
    }
    if (arms.isEmpty()) {
      return action(needsTerminators() ? text + " " + terminator : text);
    }
    return new Choice(id(), text, memory -> 0, arms, terminator);
  }

  private String wording(String phrase) {
    return chance().percent(75) ? phrase : phrase.replaceAll("^(AT|ON) | KEY$", "");
  }
}
