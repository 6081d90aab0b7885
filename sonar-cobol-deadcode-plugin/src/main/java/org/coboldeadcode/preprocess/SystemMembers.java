package org.coboldeadcode.preprocess;

import java.util.Locale;
import java.util.Set;

/**
 * The copybooks that come with CICS, Db2, IMS, MQ and Language Environment. They hold data only.
 */
public final class SystemMembers {
  private static final Set<String> NAMES =
      Set.of("SQLCA", "SQLDA", "ORACA", "SQLIMSCA", "SQLIMSDA", "DLIUIB", "CEEIGZCT");

  private SystemMembers() {}

  public static boolean contains(String member) {
    String name = member.toUpperCase(Locale.ROOT);
    return name.startsWith("DFH") || name.startsWith("CMQ") || NAMES.contains(name);
  }
}
