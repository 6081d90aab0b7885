package org.coboldeadcode.estate;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coboldeadcode.estate.Component.Start;
import org.coboldeadcode.estate.Use.Strength;

/** Callers in languages that are not analysed. Any name outside their comments may be a call. */
final class OtherLanguages {
  private static final Set<String> SCRIPT_SUFFIXES = Set.of("REXX", "REX", "EXEC", "CLIST");
  private static final Pattern SCRIPT_START = Pattern.compile(" *(/\\*.*REXX|PROC +\\d).*");
  private static final Pattern SECTION =
      Pattern.compile(
          "([^* ]\\S*) +(?:CSECT|RSECT|START +(?:0|X'\\w+')|DFHEIENT|CEEENTRY)(?: .*)?");
  private static final Pattern BINDING =
      Pattern.compile("EVENTBINDING|ZOSCONNECT|EXECUTABLENAME|CICSCOMMAREA|CICSCHANNEL");
  private static final Pattern BOUND_PROGRAM =
      Pattern.compile(
          "(?:PROGRAM(?:NAME)?|EXECUTABLENAME|FILTERVALUE)\"? *[=:>] *[\"']?([A-Z0-9@#$]+)");

  private OtherLanguages() {}

  static boolean isScript(String path, List<Card> cards) {
    return SCRIPT_SUFFIXES.contains(Names.suffix(path))
        || SCRIPT_START.matcher(cards.get(0).text()).matches();
  }

  static void readScript(String name, List<Card> cards, Readings readings) {
    Component script = readings.define(Kind.SCRIPT, name, cards.get(0), Start.ALWAYS);
    boolean inComment = false;
    for (Card card : cards) {
      StringBuilder code = new StringBuilder();
      String text = card.text();
      boolean quoted = false;
      for (int at = 0; at < text.length(); at++) {
        if (inComment) {
          inComment = !text.startsWith("*/", at - 1);
        } else if (!quoted && text.startsWith("/*", at)) {
          inComment = true;
          at++;
        } else {
          quoted ^= text.charAt(at) == '"' || text.charAt(at) == '\'';
          code.append(text.charAt(at));
        }
      }
      // Only in REXX does a comment run on to the next line.
      inComment &= !cards.get(0).text().stripLeading().startsWith("PROC");
      card.with(code.toString()).mayStart(script, "a word in a script");
    }
  }

  static boolean isAssembler(String path, List<Card> cards) {
    return Names.suffix(path).equals("ASM") || cards.stream().anyMatch(OtherLanguages::isSection);
  }

  private static boolean isSection(Card card) {
    String text = card.text();
    return !text.startsWith(" ")
        && (text.contains("SECT") || text.contains("START") || text.contains("ENT"))
        && SECTION.matcher(text).matches();
  }

  static void readAssembler(String name, List<Card> cards, Readings readings) {
    Component program = readings.define(Kind.ASSEMBLER, name, cards.get(0), Start.UNLESS_NAMED);
    for (Card card : cards) {
      String[] fields = card.text().split(" +", 2);
      if (isSection(card)) {
        program.alias(fields[0]);
      } else if (!card.isComment() && fields.length > 1) {
        card.with(fields[1]).mayStart(program, "a word in assembler");
      }
    }
  }

  /** Reads a z/OS Connect service or a CICS event binding, and nothing else in those formats. */
  static void readBinding(String name, List<Card> cards, Readings readings) {
    if (cards.stream().anyMatch(card -> BINDING.matcher(card.text()).find())) {
      Component binding =
          readings.define(Kind.RESOURCE, "BINDING " + name, cards.get(0), Start.ALWAYS);
      for (Card card : cards) {
        for (Matcher program = BOUND_PROGRAM.matcher(card.text()); program.find(); ) {
          binding.add(card.use(Kind.PROGRAM, program.group(1), "binding").as(Strength.POSSIBLE));
        }
      }
    }
  }
}
