package org.coboldeadcode.its.differential.generator;

import org.coboldeadcode.its.differential.generator.Statement.Loop;

/** Makes the TIMES, UNTIL and VARYING phrases of a PERFORM. */
final class LoopGenerator {
  private final Chance chance;
  private final Storage storage;
  private final ConditionGenerator conditions;

  LoopGenerator(Chance chance, Storage storage, ConditionGenerator conditions) {
    this.chance = chance;
    this.storage = storage;
    this.conditions = conditions;
  }

  Loop any(int id) {
    return switch (chance.between(1, 5)) {
      case 1, 2 -> times(id);
      case 3 -> until();
      default -> varying();
    };
  }

  private Loop times(int id) {
    Field field = conditions.subject();
    int count = chance.between(1, 2);
    boolean literal = !field.numeric() || field.digits() > 1 || chance.percent(30);
    return new Loop(
        " " + (literal ? Integer.toString(count) : field.text()) + " TIMES",
        memory -> memory.counters().put(id, literal ? count : memory.number(field)),
        false,
        memory -> memory.counters().get(id) <= 0,
        memory -> memory.counters().merge(id, -1, Integer::sum));
  }

  /** The runs in which this never ends are left out of the comparison with the compiler. */
  private Loop until() {
    Condition done = conditions.any();
    if (chance.percent(70)) {
      done = done.or(conditions.inputRemains().not());
    }
    boolean after = chance.percent(35);
    return new Loop(
        test(after) + " UNTIL " + done.text(), memory -> {}, after, done.holds(), memory -> {});
  }

  private Loop varying() {
    Field counter = storage.counter();
    int from = chance.between(0, 3);
    Condition done = new Condition(counter.text() + " > 2", memory -> memory.number(counter) > 2);
    if (chance.percent(30)) {
      done = done.or(conditions.any());
    }
    if (chance.percent(40)) {
      storage.readable.add(counter);
    }
    boolean after = chance.percent(25);
    return new Loop(
        test(after) + " VARYING " + counter.text() + " FROM " + from + " BY 1 UNTIL " + done.text(),
        memory -> memory.move(from, counter),
        after,
        done.holds(),
        memory -> memory.move(memory.number(counter) + 1L, counter));
  }

  private static String test(boolean after) {
    return after ? " WITH TEST AFTER" : "";
  }
}
