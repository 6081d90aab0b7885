package org.coboldeadcode.analysis;

/** A compiler family. It matters only where dialects disagree. */
public enum Dialect {
  IBM,
  GNUCOBOL,
  MICROFOCUS
}
