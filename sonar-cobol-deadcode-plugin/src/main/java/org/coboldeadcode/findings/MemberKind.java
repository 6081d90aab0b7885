package org.coboldeadcode.findings;

import java.util.Locale;

/**
 * What a whole file is, as reports list it. The parts that files define, such as the maps of a BMS
 * member or the transactions of a CSD, have an {@code estate.Kind} instead.
 */
public enum MemberKind {
  PROGRAM,
  COPYBOOK,
  JCL,
  BMS,
  CSD;

  public boolean isCobol() {
    return this == PROGRAM || this == COPYBOOK;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
