package org.coboldeadcode.findings;

import java.util.Locale;

/** What a file of the estate holds. */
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
