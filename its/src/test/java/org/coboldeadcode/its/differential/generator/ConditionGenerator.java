package org.coboldeadcode.its.differential.generator;

import java.util.List;
import java.util.function.IntPredicate;

/** Makes conditions on the input and on the program's own data. */
final class ConditionGenerator {
  private record Relation(String text, IntPredicate holds) {}

  private static final List<Relation> RELATIONS =
      List.of(
          new Relation("=", order -> order == 0),
          new Relation("=", order -> order == 0),
          new Relation("IS EQUAL TO", order -> order == 0),
          new Relation("NOT =", order -> order != 0),
          new Relation("NOT EQUAL", order -> order != 0),
          new Relation(">", order -> order > 0),
          new Relation("LESS THAN", order -> order < 0),
          new Relation(">=", order -> order >= 0),
          new Relation("NOT >", order -> order <= 0));

  private final Chance chance;
  private final Storage storage;

  ConditionGenerator(Chance chance, Storage storage) {
    this.chance = chance;
    this.storage = storage;
  }

  Condition any() {
    return switch (chance.between(1, 14)) {
      case 1 -> simple().and(any());
      case 2 -> any().or(simple());
      case 3 -> simple().not();
      default -> simple();
    };
  }

  /** False once the input has run out, so a loop that it guards comes to an end. */
  Condition inputRemains() {
    Field die = chance.among(Storage.DIE);
    return new Condition(die.text() + " > 1", memory -> memory.number(die) > 1);
  }

  Field subject() {
    return chance.among(
        storage.readable.isEmpty() || chance.percent(40) ? Storage.DIE : storage.readable);
  }

  /** What can follow WHEN, or VALUE in a level 88. */
  static Condition valueOrRange(Field field, Literal low, Chance chance) {
    Literal high = Literal.fitting(field, chance);
    if (chance.percent(40) && !high.repeats() && !low.repeats() && ascending(field, low, high)) {
      return new Condition(
          low.text() + " THRU " + high.text(),
          memory -> low.orderOf(field, memory) >= 0 && high.orderOf(field, memory) <= 0);
    }
    return new Condition(low.text(), memory -> low.orderOf(field, memory) == 0);
  }

  private static boolean ascending(Field field, Literal low, Literal high) {
    return field.numeric()
        ? Integer.parseInt(low.value()) < Integer.parseInt(high.value())
        : Literal.compare(low.value(), high.value()) < 0;
  }

  private Condition simple() {
    if (!storage.conditionNames.isEmpty() && chance.percent(25)) {
      return chance.among(storage.conditionNames).condition();
    }
    Field field = subject();
    return switch (chance.between(1, 12)) {
      case 1 -> classOrSign(field);
      case 2, 3 -> abbreviated(field);
      case 4, 5 -> betweenFields(field, subject());
      default -> withLiteral(field, chance.among(RELATIONS));
    };
  }

  private Condition withLiteral(Field field, Relation relation) {
    Literal literal = operand(field);
    return new Condition(
        field.text() + " " + relation.text() + " " + literal.text(),
        memory -> relation.holds().test(literal.orderOf(field, memory)));
  }

  /** A number that meets an alphanumeric operand is compared as text. */
  private Literal operand(Field field) {
    if (field.content() == Field.Content.SIGNED || chance.percent(90)) {
      return Storage.DIE.contains(field)
          ? Literal.of(chance.between(0, 3))
          : Literal.loose(field, chance);
    }
    int digit = chance.between(0, 2);
    return field.numeric() ? Literal.of(Integer.toString(digit)) : Literal.of(digit);
  }

  private Condition abbreviated(Field field) {
    Relation relation = chance.among(RELATIONS);
    Condition first = withLiteral(field, relation);
    Literal second = Literal.fitting(field, chance);
    Condition rest =
        new Condition(
            second.text(), memory -> relation.holds().test(second.orderOf(field, memory)));
    return chance.percent(50) ? first.or(rest) : first.and(rest);
  }

  private Condition betweenFields(Field left, Field right) {
    Relation relation = chance.among(RELATIONS);
    if (left.numeric() != right.numeric()) {
      return withLiteral(left, relation);
    }
    return new Condition(
        left.text() + " " + relation.text() + " " + right.text(),
        memory ->
            relation
                .holds()
                .test(
                    left.numeric()
                        ? Integer.compare(memory.number(left), memory.number(right))
                        : Literal.compare(memory.text(left), memory.text(right))));
  }

  private static Condition classOrSign(Field field) {
    return field.numeric()
        ? new Condition(field.text() + " IS POSITIVE", memory -> memory.number(field) > 0)
        : new Condition(
            field.text() + " IS NUMERIC",
            memory -> memory.text(field).chars().allMatch(Character::isDigit));
  }
}
