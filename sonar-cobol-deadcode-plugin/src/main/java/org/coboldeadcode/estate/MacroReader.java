package org.coboldeadcode.estate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.coboldeadcode.estate.Component.Start;
import org.coboldeadcode.estate.Use.Strength;
import org.coboldeadcode.findings.Location;

/** Reads assembler macro statements: BMS maps, CICS program lists and IMS applications. */
final class MacroReader {
  private static final Pattern KNOWN =
      Pattern.compile("(?:[^* ]\\S*)? +(?:DFHMSD|DFHMDI|DFHPLT|APPLCTN)(?: .*)?");
  private static final Set<String> PASSED_OVER =
      Set.copyOf(
          Names.in(
              "PRINT TITLE EJECT SPACE END COPY EQU SETA SETB SETC AIF AGO ANOP DFHPSD DFHPDI"));

  private record Macro(String label, String operation, OperandField operands, List<Card> cards) {
    Card card() {
      return cards.get(0);
    }
  }

  private final DefinitionCollector collector;
  private final List<Macro> map = new ArrayList<>();
  private String mapset = "";

  private MacroReader(DefinitionCollector collector) {
    this.collector = collector;
  }

  static boolean isKnownMacro(Card card) {
    String text = card.text();
    return (text.contains(" DFH") || text.contains(" APPLCTN")) && KNOWN.matcher(text).matches();
  }

  static boolean isMapMacro(Card card) {
    return (card.text().contains(" DFHMSD") || card.text().contains(" DFHMDI"))
        && isKnownMacro(card);
  }

  static void read(List<Card> cards, DefinitionCollector collector) {
    MacroReader reader = new MacroReader(collector);
    for (int start = 0, end; start < cards.size(); start = end) {
      end = start + 1;
      if (!cards.get(start).isComment()) {
        while (end < cards.size() && continues(cards.get(end - 1), cards.get(end))) {
          end++;
        }
        reader.read(parse(cards.subList(start, end)));
      }
    }
    reader.endMap();
  }

  /**
   * Whether the next card continues this macro. Tabs and editors move the continuation character
   * out of column 72, so a final comma or a lone last character counts too.
   */
  private static boolean continues(Card card, Card next) {
    String text = next.text();
    boolean opensMacro = text.contains(" DFHMD") || isKnownMacro(next);
    boolean marked = card.text().length() >= Card.MARGIN || card.text().matches(".*(,| \\S)");
    return marked && text.startsWith(" ") && !opensMacro && !text.strip().equals("END");
  }

  private static Macro parse(List<Card> cards) {
    String[] words = cards.get(0).text().split(" +", 3);
    StringBuilder field = new StringBuilder(words.length > 2 ? firstWord(words[2]) : "");
    for (Card card : cards.subList(1, cards.size())) {
      field.append(firstWord(card.text().strip()));
    }
    return new Macro(
        words[0], words.length > 1 ? words[1] : "", new OperandField(field.toString()), cards);
  }

  private static String firstWord(String text) {
    return text.split(" ", 2)[0];
  }

  private void read(Macro macro) {
    switch (macro.operation()) {
      case "DFHMSD" -> {
        endMap();
        mapset = macro.operands().get("TYPE").equals("FINAL") ? "" : macro.label();
      }
      case "DFHMDI" -> {
        endMap();
        map.add(macro);
      }
      case "DFHMDF" -> {
        if (!map.isEmpty()) {
          map.add(macro);
        }
      }
      case "DFHPLT" -> start(macro, "PROGRAM", "PLT");
      case "APPLCTN" -> {
        start(macro, "PSB", "APPLCTN");
        start(macro, "GPSB", "APPLCTN");
      }
      default -> {
        if (!mapset.isEmpty() && !PASSED_OVER.contains(macro.operation())) {
          collector.notUnderstood(
              macro.card(), "This is no BMS macro, nor the continuation of one");
        }
      }
    }
  }

  private void start(Macro macro, String keyword, String table) {
    for (String program : Names.in(macro.operands().get(keyword))) {
      collector
          .define(Kind.RESOURCE, table + " " + program, macro.card(), Start.ALWAYS)
          .add(macro.card().use(Kind.PROGRAM, program, table).as(Strength.POSSIBLE));
    }
  }

  private void endMap() {
    if (map.isEmpty()) {
      return;
    }
    Macro header = map.get(0);
    List<Card> cards = map.stream().flatMap(macro -> macro.cards().stream()).toList();
    Location last = cards.get(cards.size() - 1).location();
    if (header.label().isEmpty()) {
      collector.notUnderstood(header.card(), "This DFHMDI gives its map no name");
    } else {
      Location whole =
          new Location(last.path(), header.card().line(), 0, last.endLine(), last.endOffset());
      Component component = new Component(Kind.MAP, header.label(), whole, Start.NEVER);
      collector.add(component);
      collector.describe(component, new ScreenMap(mapset, cards.stream().map(Card::line).toList()));
    }
    map.clear();
  }
}
