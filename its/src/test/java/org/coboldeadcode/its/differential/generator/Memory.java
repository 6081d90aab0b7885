package org.coboldeadcode.its.differential.generator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The storage of one interpreted run, what is left of its input, and what it has printed. */
final class Memory {
  private final Map<String, StringBuilder> records = new HashMap<>();
  private final Map<Object, Integer> counters = new HashMap<>();
  private final StringBuilder output = new StringBuilder();
  private String tape;

  Memory(String tape) {
    this.tape = tape;
  }

  void enter(List<DataRecord> data) {
    for (DataRecord record : data) {
      if (record.local() || !records.containsKey(record.key())) {
        records.put(record.key(), new StringBuilder(record.initialValue()));
      }
    }
  }

  String text(Field field) {
    return text(field, field.length());
  }

  /** May reach past the field, as a called program can. */
  String text(Field field, int length) {
    int start = field.offset().applyAsInt(this);
    return records.get(field.record()).substring(start, start + length);
  }

  int number(Field field) {
    return Integer.parseInt(text(field));
  }

  void store(Field field, String bytes) {
    int start = field.offset().applyAsInt(this);
    records.get(field.record()).replace(start, start + bytes.length(), bytes);
  }

  void move(String value, Field field) {
    store(field, fit(value, field.length()));
  }

  void move(long value, Field field) {
    store(field, fit(value, field));
  }

  /** Storage that has no name in the source: the count of a TIMES, or an index. */
  Map<Object, Integer> counters() {
    return counters;
  }

  /** The next digits of the input, and zeros once it has run out. */
  String read(int length) {
    String padded = tape + "0".repeat(length);
    tape = tape.substring(Math.min(length, tape.length()));
    return padded.substring(0, length);
  }

  void print(String line) {
    output.append(line).append('\n');
  }

  String output() {
    return output.toString();
  }

  static String fit(String value, int length) {
    return (value + " ".repeat(length)).substring(0, length);
  }

  static String fit(long value, Field field) {
    String digits = Long.toString(field.limit() + Math.abs(value) % field.limit()).substring(1);
    return field.content() == Field.Content.SIGNED ? (value < 0 ? "-" : "+") + digits : digits;
  }
}
