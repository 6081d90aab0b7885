package org.coboldeadcode.its.differential.generator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.its.differential.generator.Field.Content;

/** Adds one record to a program's storage. No overlay can leave a number holding anything else. */
final class RecordGenerator {
  private final Chance chance;
  private final Storage storage;
  private final String key;
  private final List<Content> contents;
  private final int usedPercent;
  private final int writtenPercent;
  private final List<String> entries = new ArrayList<>();
  private final StringBuilder value = new StringBuilder();
  private int names;

  RecordGenerator(Chance chance, Storage storage) {
    this.chance = chance;
    this.storage = storage;
    key = "R" + storage.records.size() + "-";
    contents =
        chance.among(
            List.of(
                List.of(Content.TEXT),
                List.of(Content.TEXT, Content.NUMBER),
                List.of(Content.DIGITS, Content.NUMBER)));
    usedPercent = chance.among(List.of(0, 40, 70, 100, 100));
    writtenPercent = chance.among(List.of(0, 30, 60, 100));
  }

  void generate() {
    switch (chance.between(1, 8)) {
      case 1, 2 -> elementary(chance.oneOf("01", "77"), name(), "", chance.among(contents));
      case 3 -> elementary(chance.oneOf("01", "77"), name(), "", Content.SIGNED);
      case 4 -> correspondingGroup();
      default -> hierarchy();
    }
    storage.records.add(new DataRecord(key, chance.percent(12), entries, value.toString()));
  }

  private void hierarchy() {
    Field whole = group(1);
    List<Field> parts = whole.parts();
    if (chance.percent(25)) {
      overlay(1, whole, 0);
    } else if (parts.size() > 1 && chance.percent(40)) {
      rename(parts.get(0), parts.get(chance.between(1, parts.size() - 1)));
    }
  }

  private Field group(int level) {
    String name = name();
    int start = value.length();
    entries.add(level(level) + " " + name);
    List<Field> parts = new ArrayList<>();
    for (int i = chance.between(1, 4); i > 0; i--) {
      parts.addAll(member(level + 4));
    }
    Field whole = new Field(name, key, start, value.length() - start, alphanumeric());
    // INITIALIZE would put spaces under a numeric overlay.
    whole = contents.contains(Content.DIGITS) ? whole : whole.withParts(parts);
    if (chance.percent(40)) {
      offer(whole);
    }
    return whole;
  }

  /** Returns the elementary items that INITIALIZE sets. */
  private List<Field> member(int level) {
    int start = value.length();
    if (chance.percent(10)) {
      elementary(level(level), "FILLER", "", chance.among(contents));
      return List.of();
    }
    if (chance.percent(12)) {
      return table(level);
    }
    boolean nested = level < 9 && chance.percent(20);
    Field member =
        nested ? group(level) : elementary(level(level), name(), "", chance.among(contents));
    if (chance.percent(20)) {
      overlay(level, member, start);
    }
    return nested ? member.parts() : List.of(member);
  }

  private Field elementary(String level, String name, String qualifier, Content content) {
    int length = chance.among(List.of(1, 1, 2, 3)) + (content == Content.SIGNED ? 1 : 0);
    Field field = new Field(name + qualifier, key, value.length(), length, content);
    entries.add(level + " " + name + picture(field) + initialValue(field, 1));
    if (!name.equals("FILLER")) {
      offer(content == Content.DIGITS ? field : field.withParts(List.of(field)));
    }
    conditionNames(field);
    return field;
  }

  private List<Field> table(int level) {
    String name = name();
    String index = name();
    int start = value.length();
    Field shape = new Field(name, key, start, chance.between(1, 2), chance.among(contents));
    String occurs = " OCCURS " + Storage.FACES + " INDEXED BY " + index;
    entries.add(
        level(level) + " " + name + picture(shape) + initialValue(shape, Storage.FACES) + occurs);
    List<Field> elements = new ArrayList<>();
    for (int i = 0; i < Storage.FACES; i++) {
      String text = name + " (" + (i + 1) + ")";
      elements.add(
          new Field(text, key, start + i * shape.length(), shape.length(), shape.content()));
    }
    Field die = chance.among(Storage.DIE);
    offer(chance.among(elements));
    offer(
        new Field(
            name + " (" + die.text() + " + 1)",
            key,
            memory -> start + memory.number(die) * shape.length(),
            shape.length(),
            shape.content(),
            List.of()));
    if (chance.percent(usedPercent)) {
      storage.tables.add(new Storage.Table(name, index, elements));
    }
    return elements;
  }

  private void overlay(int level, Field base, int start) {
    entries.add(level(level) + " " + name() + " REDEFINES " + base.text());
    for (int done = 0; done < base.length(); ) {
      int length = Math.min(chance.between(1, 3), base.length() - done);
      Content content = contents.contains(Content.DIGITS) ? chance.among(contents) : alphanumeric();
      Field field = new Field(name(), key, start + done, length, content);
      entries.add(level(level + 4) + " " + field.text() + picture(field));
      offer(field);
      conditionNames(field);
      done += length;
    }
  }

  private void rename(Field first, Field last) {
    if (!first.text().contains("(") && !last.text().contains("(")) {
      Memory none = new Memory("");
      int start = first.offset().applyAsInt(none);
      int length = last.offset().applyAsInt(none) + last.length() - start;
      Field field = new Field(name(), key, start, length, alphanumeric());
      entries.add("66 " + field.text() + " RENAMES " + first.text() + " THRU " + last.text());
      offer(field);
    }
  }

  private void correspondingGroup() {
    String name = name();
    entries.add("01 " + name);
    Map<String, Field> fields = new LinkedHashMap<>();
    for (String shared : List.of("KIND", "AMOUNT", "STATE")) {
      if (fields.isEmpty() || chance.percent(70)) {
        Content content = shared.equals("AMOUNT") ? Content.NUMBER : Content.TEXT;
        fields.put(shared, elementary("05", shared, chance.oneOf(" OF ", " IN ") + name, content));
      }
    }
    storage.groups.add(
        new Storage.Group(new Field(name, key, 0, value.length(), Content.DIGITS), fields));
  }

  private void conditionNames(Field field) {
    while (chance.percent(35)) {
      String name = name();
      Literal first = Literal.fitting(field, chance);
      Condition values = ConditionGenerator.valueOrRange(field, first, chance);
      if (chance.percent(30)) {
        Condition more =
            ConditionGenerator.valueOrRange(field, Literal.fitting(field, chance), chance);
        values = new Condition(values.text() + " " + more.text(), values.holds().or(more.holds()));
      }
      entries.add("88 " + name + " VALUE " + values.text());
      if (chance.percent(usedPercent)) {
        storage.conditionNames.add(
            new Storage.ConditionName(new Condition(name, values.holds()), field, first));
      }
    }
  }

  /** Without a VALUE clause GnuCOBOL starts an item with spaces or zeros. */
  private String initialValue(Field field, int occurrences) {
    if (field.content() != Content.DIGITS && chance.percent(12)) {
      value.append(
          (field.numeric() ? Literal.of(0) : Literal.of(" ")).storedIn(field).repeat(occurrences));
      return "";
    }
    Literal literal = Literal.fitting(field, chance);
    value.append(literal.storedIn(field).repeat(occurrences));
    return " VALUE " + literal.text();
  }

  private String picture(Field field) {
    return switch (field.content()) {
      case TEXT, DIGITS -> " PIC X(" + field.length() + ")";
      case NUMBER -> " PIC " + "9".repeat(field.length());
      case SIGNED -> " PIC S9(" + field.digits() + ")" + chance.oneOf("", " COMP-3");
    };
  }

  private void offer(Field field) {
    if (chance.percent(usedPercent)) {
      storage.readable.add(field);
      if (chance.percent(writtenPercent)) {
        storage.writable.add(field);
      }
    }
  }

  private Content alphanumeric() {
    return contents.contains(Content.NUMBER) ? Content.DIGITS : Content.TEXT;
  }

  private String name() {
    names++;
    return key + "F" + names;
  }

  private static String level(int level) {
    return (level < 10 ? "0" : "") + level;
  }
}
