package org.coboldeadcode.estate;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the programs that TSO, Db2's DSN processor and ISPF are told to run. */
final class TsoCommandReader {
  private static final Pattern RUN =
      Pattern.compile("^ *(?:RUN|ISPSTART)\\b.*?\\b(?:PROG(?:RAM)?|PGM) *\\( *([^) ]+) *\\)");
  private static final Pattern CALL = Pattern.compile("^ *CALL +'?[^ '(]*\\( *([^) ]+) *\\)");
  private static final Pattern COMMENT = Pattern.compile("/\\*.*?(\\*/|$)");
  private static final Pattern SCRIPT = Pattern.compile("^ *(%|EX(EC)? |ISPSTART )");

  private TsoCommandReader() {}

  /**
   * Adds what the commands start to the uses of {@code user}.
   *
   * @param certain whether TSO is known to read them, so that any command may be a program's name
   */
  static void read(List<Card> cards, Component user, boolean certain) {
    for (Card command : join(cards)) {
      if (!certain && command.text().indexOf('(') < 0) {
        continue;
      }
      Matcher run = RUN.matcher(command.text());
      Matcher call = CALL.matcher(command.text());
      if (run.find()) {
        user.add(command.use(Kind.PROGRAM, run.group(1), "RUN PROGRAM"));
      } else if (call.find()) {
        user.add(command.use(Kind.PROGRAM, call.group(1), "TSO CALL"));
      } else if (certain && SCRIPT.matcher(command.text()).find()) {
        command.mayStart(user, "a script's argument");
      } else if (certain) {
        command.with(command.text().strip().split(" ", 2)[0]).mayStart(user, "TSO command");
      }
    }
  }

  /**
   * Joins continued TSO commands. After a final minus the next line is added as it is; after a
   * final plus, without its leading blanks.
   */
  private static List<Card> join(List<Card> cards) {
    List<Card> commands = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    int first = 0;
    boolean tight = false;
    for (int at = 0; at < cards.size(); at++) {
      String line = cards.get(at).text();
      line = line.contains("/*") ? COMMENT.matcher(line).replaceAll("").stripTrailing() : line;
      line = tight ? line.stripLeading() : line;
      tight = line.endsWith("+");
      boolean continued = tight || line.endsWith("-");
      text.append(line, 0, line.length() - (continued ? 1 : 0));
      if (!continued || at == cards.size() - 1) {
        commands.add(cards.get(first).with(text.toString()));
        text.setLength(0);
        first = at + 1;
      }
    }
    return commands;
  }
}
