package org.coboldeadcode.its.differential.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coboldeadcode.its.differential.generator.Statement.Arm;
import org.coboldeadcode.its.differential.generator.Statement.Choice;

/** Makes the statements that take one of several branches. */
final class ChoiceGenerator {
  private final Chance chance;
  private final ConditionGenerator conditions;

  ChoiceGenerator(Chance chance, ConditionGenerator conditions) {
    this.chance = chance;
    this.conditions = conditions;
  }

  Choice ifStatement(int id, Condition condition, List<Statement> then, List<Statement> otherwise) {
    List<Arm> arms = new ArrayList<>(List.of(new Arm(List.of(), then)));
    if (!otherwise.isEmpty()) {
      arms.add(arm("ELSE", otherwise));
    }
    String text = "IF " + condition.text() + (chance.percent(10) ? " THEN" : "");
    return new Choice(id, text, memory -> condition.holds().test(memory) ? 0 : 1, arms, "END-IF");
  }

  Choice evaluate(int id, Supplier<List<Statement>> block) {
    Field subject = conditions.subject();
    boolean onTruth = chance.percent(45);
    boolean also = !onTruth && chance.percent(25);
    List<Arm> arms = new ArrayList<>();
    List<List<Condition>> objects = new ArrayList<>();
    for (int i = chance.between(1, 3); i > 0; i--) {
      List<Condition> stacked = new ArrayList<>();
      do {
        Condition object =
            onTruth
                ? conditions.any()
                : ConditionGenerator.valueOrRange(
                    subject, Literal.fitting(subject, chance), chance);
        stacked.add(also ? alsoFalse(object) : object);
      } while (chance.percent(20));
      objects.add(stacked);
      arms.add(new Arm(stacked.stream().map(when -> "WHEN " + when.text()).toList(), block.get()));
    }
    if (chance.percent(55)) {
      arms.add(arm("WHEN OTHER", block.get()));
    }
    return new Choice(
        id,
        "EVALUATE " + (onTruth ? "TRUE" : subject.text()) + (also ? " ALSO FALSE" : ""),
        memory ->
            IntStream.range(0, objects.size())
                .filter(i -> objects.get(i).stream().anyMatch(when -> when.holds().test(memory)))
                .findFirst()
                .orElse(objects.size()),
        arms,
        "END-EVALUATE");
  }

  private Condition alsoFalse(Condition first) {
    Condition second =
        chance.percent(30) ? new Condition("ANY", memory -> false) : conditions.any();
    return new Condition(
        first.text() + " ALSO " + second.text(), first.holds().and(second.holds().negate()));
  }

  Choice sizeError(int id, Field field, Supplier<List<Statement>> block) {
    long amount = chance.percent(50) ? 1 : field.limit() - 2;
    List<Arm> arms = new ArrayList<>(List.of(arm("ON SIZE ERROR", block.get())));
    if (chance.percent(60)) {
      arms.add(arm("NOT ON SIZE ERROR", block.get()));
    }
    return new Choice(
        id,
        "ADD " + amount + " TO " + field.text(),
        memory -> {
          long sum = memory.number(field) + amount;
          if (sum >= field.limit()) {
            return 0;
          }
          memory.move(sum, field);
          return 1;
        },
        arms,
        "END-ADD");
  }

  /** Starts where the index stands, which is at the first element until a SEARCH has moved it. */
  Choice search(
      int id,
      Storage.Table table,
      Supplier<List<Statement>> atEnd,
      Supplier<List<Statement>> block) {
    List<Field> elements = table.elements();
    Literal wanted = Literal.fitting(elements.get(0), chance);
    List<Arm> arms = new ArrayList<>();
    if (chance.percent(65)) {
      arms.add(arm("AT END", atEnd.get()));
    }
    arms.add(
        arm("WHEN " + table.name() + " (" + table.index() + ") = " + wanted.text(), block.get()));
    return new Choice(
        id,
        "SEARCH " + table.name(),
        memory -> {
          int index = memory.counters().getOrDefault(table.index(), 0);
          while (index < elements.size() && wanted.orderOf(elements.get(index), memory) != 0) {
            index++;
          }
          memory.counters().put(table.index(), index);
          return arms.size() - (index < elements.size() ? 1 : 2);
        },
        arms,
        "END-SEARCH");
  }

  private static Arm arm(String phrase, List<Statement> body) {
    return new Arm(List.of(phrase), body);
  }
}
