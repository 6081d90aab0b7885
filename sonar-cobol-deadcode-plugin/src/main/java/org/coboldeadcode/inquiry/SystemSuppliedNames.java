package org.coboldeadcode.inquiry;

import java.util.regex.Pattern;
import org.coboldeadcode.estate.Kind;
import org.coboldeadcode.estate.Use;
import org.coboldeadcode.preprocess.SystemMembers;

/** The programs and copybooks that come with a system or a compiler, whose source no site has. */
final class SystemSuppliedNames {
  private static final Pattern PROGRAMS =
      Pattern.compile(
          "(CEE|DFH|DFS|DSN|IEB|IEF|IEW|IGY|IGZ|IKJ|ILBO|ICE|CBL_|C\\$|CSQ).*|ASMA90|HEWL|IDCAMS|SORT|SDSF|FTP"
              + "|(CBL|AIB)TDLI|SYSTEM|MQ(CONNX?|DISC|OPEN|CLOSE|GET|PUT1?|INQ|SET|CMIT|BACK)");

  private SystemSuppliedNames() {}

  static boolean include(Use use) {
    return (use.kind() == Kind.PROGRAM && PROGRAMS.matcher(use.name()).matches())
        || (use.kind() == Kind.COPYBOOK && SystemMembers.contains(use.name()));
  }
}
