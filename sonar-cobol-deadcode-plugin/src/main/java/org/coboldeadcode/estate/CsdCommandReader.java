package org.coboldeadcode.estate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.coboldeadcode.estate.Component.Start;
import org.coboldeadcode.estate.Use.Strength;

/** Reads the commands of DFHCSDUP, which define how CICS starts programs. */
final class CsdCommandReader {
  private static final Pattern DEFINITION =
      Pattern.compile(
          " *(?:CEDA +)?DEF(?:INE)? +(?:TRANS(?:ACTION)?|PROG(?:RAM)?|MAPSET|FILE|TDQUEUE|URIMAP"
              + "|TCPIPSERVICE|WEBSERVICE|PIPELINE|DB2ENTRY|DB2TRAN|LIBRARY) *\\(.*");
  private static final Set<String> DEFINING = Set.of("DEFINE", "DEF", "USERDEFINE", "ALTER", "AL");
  private static final Set<String> OTHER_COMMANDS =
      Set.copyOf(
          Names.in(
              "ADD APPEND CHECK COPY DELETE EXTRACT INITIALIZE INSTALL LIST MIGRATE PROCESS REMOVE"
                  + " SCAN SERVICE UPGRADE VERIFY"));
  private static final Set<String> PROGRAM_ATTRIBUTES =
      Set.of("PROGRAM", "PROG", "CONVERTER", "URM", "BREXIT", "PLANEXITNAME", "EXITPGM");

  /** A keyword, with what stands in its brackets if it has any. */
  private record Attribute(String keyword, String value, boolean hasValue, Card card) {}

  private final DefinitionCollector collector;
  private final List<Attribute> command = new ArrayList<>();

  private CsdCommandReader(DefinitionCollector collector) {
    this.collector = collector;
  }

  static boolean isDefinition(Card card) {
    return card.text().contains("DEF") && DEFINITION.matcher(card.text()).matches();
  }

  static boolean opensCommand(Card card) {
    String[] words = card.text().strip().split(" +", 3);
    String verb = words[0].equals("CEDA") && words.length > 1 ? words[1] : words[0];
    return (DEFINING.contains(verb) || OTHER_COMMANDS.contains(verb)) && card.text().contains("(");
  }

  static void read(List<Card> cards, DefinitionCollector collector) {
    collector.note(MemberContents.Trait.DEFINES_CICS_RESOURCES);
    CsdCommandReader reader = new CsdCommandReader(collector);
    for (Card card : join(cards)) {
      reader.readCard(card);
    }
    reader.endCommand();
  }

  /**
   * Joins continued cards. A value goes on in the next card after an asterisk in column 72, or
   * while its bracket is open.
   */
  private static List<Card> join(List<Card> cards) {
    List<Card> joined = new ArrayList<>();
    for (int at = 0; at < cards.size(); at++) {
      Card card = cards.get(at);
      if (card.isComment()) {
        continue;
      }
      String text = withoutMark(card);
      while (at + 1 < cards.size() && isOpen(text) && !startsCommand(cards.get(at + 1))) {
        text += withoutMark(cards.get(++at));
      }
      joined.add(card.with(text));
    }
    return joined;
  }

  private static String withoutMark(Card card) {
    String text = card.text();
    return text.length() == Card.MARGIN && text.endsWith("*")
        ? text.substring(0, Card.MARGIN - 1)
        : text;
  }

  private static boolean isOpen(String text) {
    return text.lastIndexOf('(') > text.lastIndexOf(')');
  }

  private static boolean startsCommand(Card card) {
    return DEFINING.contains(card.text().strip().split(" ", 2)[0]);
  }

  private void readCard(Card card) {
    String text = card.text();
    int at = skipSeparators(text, 0);
    boolean startsLine = true;
    while (at < text.length()) {
      int end = at;
      while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
        end++;
      }
      int open = skipSeparators(text, end);
      boolean hasValue = open < text.length() && text.charAt(open) == '(';
      int close = hasValue ? closingBracket(text, open) : end - 1;
      if (end == at || close < 0) {
        String cause = close < 0 && hasValue ? "A bracket is not closed" : "A keyword is expected";
        collector.notUnderstood(card, cause + " in this CSD command");
        return;
      }
      String value = hasValue ? text.substring(open + 1, close).strip() : "";
      Attribute attribute = new Attribute(text.substring(at, end), value, hasValue, card);
      if (!attribute.keyword().equals("CEDA")) {
        add(attribute, startsLine);
        startsLine = false;
      }
      at = skipSeparators(text, close + 1);
    }
  }

  /** ADD and DELETE are also attributes of a file, but then they have a value. */
  private void add(Attribute attribute, boolean startsLine) {
    String keyword = attribute.keyword();
    boolean known = DEFINING.contains(keyword) || OTHER_COMMANDS.contains(keyword);
    boolean defining = !command.isEmpty() && DEFINING.contains(command.get(0).keyword());
    if (startsLine && !attribute.hasValue() && (known || defining)) {
      endCommand();
    }
    command.add(attribute);
  }

  private void endCommand() {
    if (command.isEmpty()) {
      return;
    }
    Attribute verb = command.get(0);
    if (DEFINING.contains(verb.keyword()) && command.size() > 1 && command.get(1).hasValue()) {
      define(command.get(1), command.subList(2, command.size()));
    } else if (!OTHER_COMMANDS.contains(verb.keyword())) {
      StringBuilder words = new StringBuilder();
      command.forEach(each -> words.append(each.keyword() + " " + each.value() + " "));
      collector.notUnderstood(
          verb.card().with(words.toString()), "This is no CSD command that names a resource");
    }
    command.clear();
  }

  private void define(Attribute resource, List<Attribute> attributes) {
    boolean isTransaction = "TRANSACTION".startsWith(resource.keyword());
    List<Use> uses = new ArrayList<>();
    for (Attribute attribute : attributes) {
      String keyword = attribute.keyword();
      if (PROGRAM_ATTRIBUTES.contains(keyword) && !attribute.value().isEmpty()) {
        Use use = attribute.card().use(Kind.PROGRAM, attribute.value(), keyword);
        // URM(NONE) means that there is no user-replaceable program, so the name may be no
        // program's.
        uses.add(keyword.equals("URM") ? use.as(Strength.POSSIBLE) : use);
      } else if (resource.keyword().equals("TDQUEUE") && keyword.equals("TRANSID")) {
        uses.add(attribute.card().use(Kind.TRANSACTION, attribute.value(), "trigger"));
      }
    }
    if (isTransaction || !uses.isEmpty()) {
      String name = isTransaction ? resource.value() : resource.keyword() + " " + resource.value();
      Kind kind = isTransaction ? Kind.TRANSACTION : Kind.RESOURCE;
      uses.forEach(collector.define(kind, name, resource.card(), Start.ALWAYS)::add);
    }
  }

  private static int skipSeparators(String text, int from) {
    int at = from;
    while (at < text.length() && " ,;".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }

  /**
   * Finds the bracket that ends a value. The text of DESCRIPTION(...) may hold unbalanced brackets,
   * and then the first closing one is taken.
   */
  private static int closingBracket(String text, int open) {
    int depth = 0;
    for (int at = open; at < text.length(); at++) {
      depth += text.charAt(at) == '(' ? 1 : 0;
      if (text.charAt(at) == ')' && --depth == 0) {
        return at;
      }
    }
    return text.indexOf(')', open);
  }
}
