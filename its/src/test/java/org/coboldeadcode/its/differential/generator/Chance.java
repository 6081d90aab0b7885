package org.coboldeadcode.its.differential.generator;

import java.util.List;
import java.util.SplittableRandom;

/** Seeded choices. */
final class Chance {
  private final SplittableRandom random;

  Chance(long seed) {
    random = new SplittableRandom(seed);
  }

  boolean percent(int percent) {
    return random.nextInt(100) < percent;
  }

  /** Both ends are included. */
  int between(int low, int high) {
    return random.nextInt(low, high + 1);
  }

  <T> T among(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  String oneOf(String... options) {
    return among(List.of(options));
  }

  String text(String alphabet, int length) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.append(alphabet.charAt(random.nextInt(alphabet.length())));
    }
    return text.toString();
  }

  long seed() {
    return random.nextLong();
  }
}
