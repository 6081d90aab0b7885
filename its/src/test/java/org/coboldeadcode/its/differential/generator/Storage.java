package org.coboldeadcode.its.differential.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The data division of a program in the making, and the ways in which statements can name it. */
final class Storage {
  /** The input: digits from 0 to 3 that no analysis can know. */
  static final Field DICE = new Field("DICE", "DICE", 0, 4, Field.Content.DIGITS);

  static final int FACES = 4;
  static final List<Field> DIE =
      IntStream.range(0, DICE.length())
          .mapToObj(i -> new Field("DICE-" + (i + 1), DICE.record(), i, 1, Field.Content.NUMBER))
          .toList();

  final List<DataRecord> records = new ArrayList<>();
  final List<Field> readable = new ArrayList<>();
  final List<Field> writable = new ArrayList<>();
  final List<ConditionName> conditionNames = new ArrayList<>();
  final List<Table> tables = new ArrayList<>();
  final List<Group> groups = new ArrayList<>();

  /** A level 88. SET stores {@code first}. */
  record ConditionName(Condition condition, Field field, Literal first) {}

  record Table(String name, String index, List<Field> elements) {}

  /** A record whose fields share their names with those of others, for CORRESPONDING. */
  record Group(Field whole, Map<String, Field> fields) {}

  Storage() {
    List<String> entries = new ArrayList<>(List.of("01 DICE VALUE ZEROS"));
    DIE.forEach(die -> entries.add("05 " + die.text() + " PIC 9"));
    records.add(new DataRecord(DICE.record(), false, entries, "0".repeat(DICE.length())));
  }

  /** Declares an item that only one statement changes. */
  Field counter() {
    String name = "K" + records.size() + "-COUNT";
    records.add(new DataRecord(name, false, List.of("77 " + name + " PIC 99 VALUE 0"), "00"));
    return new Field(name, name, 0, 2, Field.Content.NUMBER);
  }

  int sizeOf(String record) {
    return records.stream()
        .filter(candidate -> candidate.key().equals(record))
        .mapToInt(candidate -> candidate.initialValue().length())
        .sum();
  }
}
