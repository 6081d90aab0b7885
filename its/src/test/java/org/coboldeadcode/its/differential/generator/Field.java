package org.coboldeadcode.its.differential.generator;

import java.util.List;
import java.util.function.ToIntFunction;

/**
 * A reference to storage, as a statement writes it.
 *
 * @param parts the elementary items that INITIALIZE sets; none when it must not be used
 */
record Field(
    String text,
    String record,
    ToIntFunction<Memory> offset,
    int length,
    Content content,
    List<Field> parts) {

  enum Content {
    TEXT,
    /** Alphanumeric, but it overlays a number: only digits may be stored in it. */
    DIGITS,
    NUMBER,
    /** Stands alone, so its usage cannot be seen. Memory holds its sign, then its digits. */
    SIGNED
  }

  Field(String text, String record, int offset, int length, Content content) {
    this(text, record, memory -> offset, length, content, List.of());
  }

  boolean numeric() {
    return content == Content.NUMBER || content == Content.SIGNED;
  }

  int digits() {
    return content == Content.SIGNED ? length - 1 : length;
  }

  /** The least number that does not fit. */
  long limit() {
    return (long) Math.pow(10, digits());
  }

  Field withParts(List<Field> elementary) {
    return new Field(text, record, offset, length, content, elementary);
  }

  /** Reference modification, which counts from 1. */
  Field slice(String modifier, ToIntFunction<Memory> start, int size) {
    return new Field(
        text + " (" + modifier + ")",
        record,
        memory -> offset.applyAsInt(memory) + start.applyAsInt(memory) - 1,
        size,
        content == Content.TEXT ? Content.TEXT : Content.DIGITS,
        List.of());
  }
}
