package org.coboldeadcode.its.differential.generator;

import java.util.function.Predicate;

/** A condition, or the object of a WHEN: its COBOL text beside what it means. */
record Condition(String text, Predicate<Memory> holds) {
  Condition and(Condition other) {
    return new Condition("(" + text + " AND " + other.text + ")", holds.and(other.holds));
  }

  Condition or(Condition other) {
    return new Condition("(" + text + " OR " + other.text + ")", holds.or(other.holds));
  }

  Condition not() {
    return new Condition("NOT (" + text + ")", holds.negate());
  }
}
