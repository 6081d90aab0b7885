package org.coboldeadcode.estate;

import java.util.List;
import java.util.regex.Pattern;
import org.coboldeadcode.estate.Component.Start;

/** Reads an assembler program. It is not analysed, so any name in its statements may be a call. */
final class AssemblerReader extends TextMemberReader {
  private static final Pattern SECTION =
      Pattern.compile(
          "([^* ]\\S*) +(?:CSECT|RSECT|START +(?:0|X'\\w+')|DFHEIENT|CEEENTRY)(?: .*)?");

  AssemblerReader() {
    super(null);
  }

  @Override
  boolean recognizes(MemberBytes member) {
    return member.suffix().equals("asm")
        || member.cards().stream().anyMatch(AssemblerReader::isSection);
  }

  @Override
  void collect(MemberBytes member, DefinitionCollector collector) {
    List<Card> cards = member.cards();
    Component program =
        collector.define(Kind.ASSEMBLER, member.name(), cards.get(0), Start.UNLESS_NAMED);
    for (Card card : cards) {
      String[] fields = card.text().split(" +", 2);
      if (isSection(card)) {
        program.alias(fields[0]);
      } else if (!card.isComment() && fields.length > 1) {
        card.with(fields[1]).mayStart(program, "a word in assembler");
      }
    }
  }

  private static boolean isSection(Card card) {
    String text = card.text();
    return !text.startsWith(" ")
        && (text.contains("SECT") || text.contains("START") || text.contains("ENT"))
        && SECTION.matcher(text).matches();
  }
}
