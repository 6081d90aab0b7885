package org.coboldeadcode.estate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts cards into JCL statements and their in-stream data. */
final class JclParser {
  private static final Pattern STATEMENT = Pattern.compile("//(\\S*) +([A-Z]+)(?: +(.*)|\\(.*)?");
  // A statement with no name needs operands to count, since "// exec the query" could be a comment
  // in Java or C.
  private static final Pattern UNMISTAKABLE =
      Pattern.compile(
          "//[^*/ ]\\S* +(?:JOB|PROC|EXEC|DD)(?: |$)"
              + "|//(?:[^*/ ]\\S*)? +(?:PROC$|EXEC +\\S+$|(?:PROC|EXEC|DD|SET|INCLUDE) +\\S+=)");
  private static final Pattern MISTYPED = Pattern.compile("\\bPGM=|^ */\\S* +(EXEC|DD|SET) ");
  private static final Set<String> FOLLOWED =
      Set.of("JOB", "EXEC", "DD", "PROC", "PEND", "SET", "INCLUDE");
  private static final Set<String> PASSED_OVER =
      Set.copyOf(
          Names.in(
              "JCLLIB OUTPUT IF THEN ELSE ENDIF CNTL ENDCNTL PRINTDEV COMMAND XMIT EXPORT SCHEDULE"
                  + " NOTIFY JOBGROUP GJOB JOBSET SJOB ENDSET BEFORE AFTER CONCURRENT ENDGROUP"));
  private static final int QUOTE_RESUMES = 15;

  private final List<Card> cards;
  private final BiConsumer<Card, String> notUnderstood;
  private final List<JclStatement> statements = new ArrayList<>();
  private int next;

  private JclParser(List<Card> cards, BiConsumer<Card, String> notUnderstood) {
    this.cards = cards;
    this.notUnderstood = notUnderstood;
  }

  static List<JclStatement> parse(List<Card> cards, BiConsumer<Card, String> notUnderstood) {
    JclParser parser = new JclParser(cards, notUnderstood);
    while (parser.next < cards.size()) {
      parser.readStatement();
    }
    return parser.statements;
  }

  /** Whether the card opens a statement that only JCL has. */
  static boolean isStatement(Card card) {
    return card.text().startsWith("//") && UNMISTAKABLE.matcher(card.text()).lookingAt();
  }

  private void readStatement() {
    Card card = cards.get(next);
    String text = card.text();
    if (card.isComment() || text.equals("//") || text.startsWith("/*")) {
      next++;
    } else if (!text.startsWith("//")) {
      readStrayData(card);
    } else {
      next++;
      Matcher matcher = STATEMENT.matcher(withoutMark(text));
      String operation = matcher.matches() ? matcher.group(2) : "";
      if (FOLLOWED.contains(operation)) {
        String field = readField(card, matcher.group(3) == null ? "" : matcher.group(3));
        List<Card> data = operation.equals("DD") ? readData(new OperandField(field)) : List.of();
        statements.add(new JclStatement(matcher.group(1), operation, field, data, card));
      } else if (PASSED_OVER.contains(operation)) {
        skipContinuations();
      } else {
        notUnderstood.accept(card, "This is no JCL statement, nor the continuation of one");
      }
    }
  }

  /**
   * Reads cards that do not start with //. The system gives them a {@code //SYSIN DD *} of its own,
   * but they may be JCL that was mistyped.
   */
  private void readStrayData(Card first) {
    List<Card> data = readData("/*", true);
    for (Card card : data) {
      if (!card.isComment() && MISTYPED.matcher(card.text()).find()) {
        notUnderstood.accept(card, "This looks like JCL, but has no // in columns 1 and 2");
      }
    }
    statements.add(new JclStatement("SYSIN", "DD", "*", data, first));
  }

  private String readField(Card first, String start) {
    String text = start;
    Card last = first;
    while (true) {
      int end = OperandField.endOfField(text);
      String field = end < 0 ? text : text.substring(0, end);
      if (end >= 0 && !field.endsWith(",")) {
        if (last.text().length() == Card.MARGIN) {
          skipContinuations();
        }
        return field;
      }
      if (!atContinuation()) {
        String cause = end < 0 ? "A quote is not closed" : "A comma promises a continuation";
        notUnderstood.accept(first.with(text), cause + " in this JCL statement, but none follows");
        return field;
      }
      // A quoted value takes in the blanks up to column 71, and goes on in column 16.
      String gap = end < 0 && last.text().length() < Card.MARGIN - 1 ? " " : "";
      last = cards.get(next++);
      String rest = withoutMark(last.text()).substring(2);
      gap = end < 0 && rest.startsWith(" ".repeat(QUOTE_RESUMES - 1)) ? " " : gap;
      text = field + gap + rest.stripLeading();
    }
  }

  private void skipContinuations() {
    while (atContinuation()) {
      next++;
    }
  }

  /** Moves past comments, and tells whether the next card can only continue a statement. */
  private boolean atContinuation() {
    while (next < cards.size()
        && (cards.get(next).text().startsWith("//*") || cards.get(next).text().isEmpty())) {
      next++;
    }
    if (next == cards.size() || !cards.get(next).text().startsWith("// ")) {
      return false;
    }
    Matcher matcher = STATEMENT.matcher(cards.get(next).text());
    return !matcher.matches()
        || !(FOLLOWED.contains(matcher.group(2)) || PASSED_OVER.contains(matcher.group(2)));
  }

  private List<Card> readData(OperandField operands) {
    boolean starred = operands.first().equals("*");
    if (!starred && !operands.first().equals("DATA")) {
      return List.of();
    }
    String delimiter = operands.get("DLM");
    return delimiter.isEmpty() ? readData("/*", starred) : readData(delimiter, false);
  }

  private List<Card> readData(String delimiter, boolean endsAtStatement) {
    int start = next;
    while (next < cards.size()) {
      String text = cards.get(next).text();
      if (text.startsWith(delimiter)) {
        return cards.subList(start, next++);
      }
      if (endsAtStatement && text.startsWith("//")) {
        break;
      }
      next++;
    }
    return cards.subList(start, next);
  }

  /**
   * Drops the continuation character in column 72. A comma, bracket or quote there is taken for the
   * end of an operand that ran one column too far.
   */
  private static String withoutMark(String text) {
    boolean marked =
        text.length() == Card.MARGIN && ",)'".indexOf(text.charAt(Card.MARGIN - 1)) < 0;
    return marked ? text.substring(0, Card.MARGIN - 1) : text;
  }
}
