package org.coboldeadcode.its.differential.generator;

/**
 * A literal or a figurative constant.
 *
 * @param repeats whether {@code value} fills whatever it is moved to or compared with
 */
record Literal(String text, String value, boolean repeats) {
  private static final String LETTERS = "YYNNA 1";
  private static final String DIGITS = "00112";

  static Literal of(String value) {
    return new Literal("'" + value + "'", value, false);
  }

  static Literal of(int value) {
    return new Literal(Integer.toString(value), Integer.toString(value), false);
  }

  /** Few values are in use, so that what is stored often equals what is tested for. */
  static Literal fitting(Field field, Chance chance) {
    if (chance.percent(15)) {
      return field.content() == Field.Content.TEXT && chance.percent(80)
          ? new Literal(chance.oneOf("SPACE", "SPACES"), " ", true)
          : new Literal(chance.oneOf("ZERO", "ZEROS"), "0", true);
    }
    return switch (field.content()) {
      case TEXT -> of(chance.text(LETTERS, chance.percent(70) ? 1 : field.length()));
      case DIGITS -> of(chance.text(DIGITS, field.length()));
      case NUMBER -> of(chance.percent(10) ? (int) field.limit() - 1 : chance.between(0, 3));
      case SIGNED -> of(chance.between(-2, 3));
    };
  }

  /** One that may be too long for the field, or have a sign that it cannot hold. */
  static Literal loose(Field field, Chance chance) {
    if (chance.percent(75)) {
      return fitting(field, chance);
    }
    return switch (field.content()) {
      case TEXT -> of(chance.text(LETTERS, field.length() + 1));
      case DIGITS -> of(chance.text(DIGITS, field.length() + 1));
      case NUMBER, SIGNED ->
          of(
              chance.percent(30)
                  ? -chance.between(1, 3)
                  : (int) field.limit() + chance.between(0, 3));
    };
  }

  String storedIn(Field field) {
    return field.numeric()
        ? Memory.fit(Long.parseLong(value), field)
        : Memory.fit(expanded(field), field.length());
  }

  /** Negative, zero or positive as the field is less than, equal to or greater than this. */
  int orderOf(Field field, Memory memory) {
    return field.numeric() && !text.startsWith("'")
        ? Integer.compare(memory.number(field), Integer.parseInt(value))
        : compare(memory.text(field), expanded(field));
  }

  static int compare(String left, String right) {
    int length = Math.max(left.length(), right.length());
    return Memory.fit(left, length).compareTo(Memory.fit(right, length));
  }

  private String expanded(Field field) {
    return repeats ? value.repeat(field.length()) : value;
  }
}
