package org.coboldeadcode.its.differential.generator;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.coboldeadcode.its.differential.generator.Field.Content;
import org.coboldeadcode.its.differential.generator.Statement.Action;

/** Makes the statements that read, change and print data. The called programs are in driver.c. */
final class ActionGenerator {
  private final Chance chance;
  private final Storage storage;

  ActionGenerator(Chance chance, Storage storage) {
    this.chance = chance;
    this.storage = storage;
  }

  static Action trace(int id) {
    return new Action(id, "DISPLAY 'T" + id + "'", memory -> memory.print("T" + id));
  }

  static Action roll(int id) {
    Field dice = Storage.DICE;
    return new Action(
        id, "CALL 'ROLL' USING DICE", memory -> memory.store(dice, memory.read(dice.length())));
  }

  /**
   * Falls back on a trace when the program has no data that suits.
   *
   * @param closed whether a statement needs its terminator, so as not to take an outer phrase
   */
  Action any(int id, boolean closed) {
    Optional<Action> action =
        switch (chance.between(1, 24)) {
          case 1, 2, 3, 4 -> target(field -> true).map(field -> moveLiteral(id, sliced(field)));
          case 5, 6 ->
              target(field -> field.content() != Content.DIGITS).flatMap(to -> moveField(id, to));
          case 7, 8 -> set(id);
          case 9 -> target(Field::numeric).map(field -> add(id, field, closed));
          case 10 -> target(field -> !field.parts().isEmpty()).map(field -> initialize(id, field));
          case 11 ->
              target(field -> field.content() != Content.SIGNED).map(field -> poke(id, field));
          case 12 ->
              source(field -> field.content() != Content.SIGNED).map(field -> peek(id, field));
          case 13 ->
              target(field -> field.content() == Content.TEXT)
                  .map(field -> edit(id, field, closed));
          case 14 -> corresponding(id);
          case 15, 16 -> target(Field::numeric).flatMap(field -> measure(id, field));
          default -> source(field -> true).map(field -> display(id, sliced(field)));
        };
    return action.orElseGet(() -> trace(id));
  }

  Optional<Field> target(Predicate<Field> suits) {
    return pick(storage.writable.stream().filter(suits).toList());
  }

  private Optional<Field> source(Predicate<Field> suits) {
    return pick(storage.readable.stream().filter(suits).toList());
  }

  private <T> Optional<T> pick(List<T> options) {
    return options.isEmpty() ? Optional.empty() : Optional.of(chance.among(options));
  }

  private Field sliced(Field field) {
    if (field.content() == Content.SIGNED || chance.percent(75)) {
      return field;
    }
    if (field.length() >= Storage.FACES && chance.percent(50)) {
      Field die = chance.among(Storage.DIE);
      return field.slice(die.text() + " + 1:1", memory -> memory.number(die) + 1, 1);
    }
    int start = chance.between(1, field.length());
    return chance.percent(50)
        ? field.slice(start + ":1", memory -> start, 1)
        : field.slice(start + ":", memory -> start, field.length() - start + 1);
  }

  private static Action display(int id, Field field) {
    return new Action(
        id,
        "DISPLAY 'T" + id + "=' " + field.text(),
        memory -> memory.print("T" + id + "=" + memory.text(field)));
  }

  private Action moveLiteral(int id, Field field) {
    Literal literal = Literal.loose(field, chance);
    return store(id, "MOVE " + literal.text() + " TO " + field.text(), field, literal);
  }

  private static Action store(int id, String text, Field field, Literal literal) {
    return new Action(id, text, memory -> memory.store(field, literal.storedIn(field)));
  }

  private Optional<Action> moveField(int id, Field to) {
    Predicate<Field> suits =
        to.numeric() ? Field::numeric : from -> from.content() != Content.SIGNED;
    return source(suits.and(from -> !from.record().equals(to.record())))
        .map(
            from ->
                new Action(
                    id,
                    "MOVE " + from.text() + " TO " + to.text(),
                    memory -> move(from, to, memory)));
  }

  private static void move(Field from, Field to, Memory memory) {
    if (to.numeric()) {
      memory.move(memory.number(from), to);
    } else {
      memory.move(memory.text(from), to);
    }
  }

  private Optional<Action> set(int id) {
    return pick(storage.conditionNames)
        .map(
            name ->
                store(
                    id, "SET " + name.condition().text() + " TO TRUE", name.field(), name.first()));
  }

  private Action add(int id, Field field, boolean closed) {
    int amount = chance.between(1, 2);
    boolean computed = chance.percent(40);
    String text =
        computed
            ? "COMPUTE " + field.text() + " = " + field.text() + " + " + amount
            : "ADD " + amount + " TO " + field.text();
    String terminator = computed ? " END-COMPUTE" : " END-ADD";
    return new Action(
        id,
        closed ? text + terminator : text,
        memory -> memory.move(memory.number(field) + (long) amount, field));
  }

  /** Counts the bytes of an item, or those of one kind. */
  private Optional<Action> measure(int id, Field count) {
    Optional<Field> measured =
        source(field -> !field.numeric() && !field.record().equals(count.record()));
    if (chance.percent(50)) {
      return measured.map(
          field ->
              store(
                  id,
                  "MOVE LENGTH OF " + field.text() + " TO " + count.text(),
                  count,
                  Literal.of(field.length())));
    }
    return measured.map(
        field ->
            new Action(
                id,
                "INSPECT " + field.text() + " TALLYING " + count.text() + " FOR ALL '1'",
                memory ->
                    memory.move(
                        memory.number(count)
                            + memory.text(field).chars().filter(c -> c == '1').count(),
                        count)));
  }

  private Action initialize(int id, Field field) {
    if (chance.percent(25)) {
      return new Action(
          id,
          "INITIALIZE " + field.text() + " REPLACING NUMERIC BY 1",
          memory ->
              field.parts().stream().filter(Field::numeric).forEach(part -> memory.move(1, part)));
    }
    return new Action(
        id,
        "INITIALIZE " + field.text(),
        memory -> {
          for (Field part : field.parts()) {
            memory.store(part, (part.numeric() ? Literal.of(0) : Literal.of(" ")).storedIn(part));
          }
        });
  }

  private Action poke(int id, Field field) {
    int length = reach(field);
    String passing = chance.oneOf("", "BY REFERENCE ", "BY CONTENT ");
    boolean copied = passing.contains("CONTENT");
    return new Action(
        id,
        call("POKE", passing, field, copied ? field.length() : length),
        memory -> memory.store(field, copied ? "" : "1".repeat(length)));
  }

  private Action peek(int id, Field field) {
    int length = reach(field);
    return new Action(
        id, call("PEEK", "", field, length), memory -> memory.print(memory.text(field, length)));
  }

  private static String call(String program, String passing, Field field, int length) {
    String digits = Integer.toString(1000 + length).substring(1);
    return "CALL '"
        + program
        + "' USING "
        + passing
        + field.text()
        + " BY CONTENT '"
        + digits
        + "'";
  }

  /** Programs pass a first field to mean the block, so the callee may go on to the record's end. */
  private int reach(Field field) {
    if (field.text().contains("(") || chance.percent(60)) {
      return field.length();
    }
    return storage.sizeOf(field.record()) - field.offset().applyAsInt(new Memory(""));
  }

  private Action edit(int id, Field field, boolean closed) {
    if (chance.percent(50)) {
      return new Action(
          id,
          "STRING 'Y' DELIMITED BY SIZE INTO " + field.text() + (closed ? " END-STRING" : ""),
          memory -> memory.store(field, "Y"));
    }
    return new Action(
        id,
        "INSPECT " + field.text() + " REPLACING ALL 'N' BY 'Y'",
        memory -> memory.store(field, memory.text(field).replace('N', 'Y')));
  }

  private Optional<Action> corresponding(int id) {
    if (storage.groups.size() < 2) {
      return Optional.empty();
    }
    int first = chance.between(0, storage.groups.size() - 1);
    Storage.Group from = storage.groups.get(first);
    Storage.Group to = storage.groups.get((first + 1) % storage.groups.size());
    return Optional.of(
        new Action(
            id,
            "MOVE CORRESPONDING " + from.whole().text() + " TO " + to.whole().text(),
            memory ->
                from.fields().keySet().stream()
                    .filter(to.fields()::containsKey)
                    .forEach(
                        name -> move(from.fields().get(name), to.fields().get(name), memory))));
  }
}
