package org.coboldeadcode.analysis.wording;

import java.util.HexFormat;

/** A 64-bit FNV-1a hash of words. Baselines store its values, so it must never change. */
public final class WordHash {
  private static final long PRIME = 0x100000001b3L;

  private long value = 0xcbf29ce484222325L;

  public WordHash add(String word) {
    long sum = value;
    for (int i = 0, length = word.length(); i < length; i++) {
      sum = (sum ^ word.charAt(i)) * PRIME;
    }
    value = (sum ^ ' ') * PRIME;
    return this;
  }

  public String hex() {
    return HexFormat.of().toHexDigits(value);
  }
}
