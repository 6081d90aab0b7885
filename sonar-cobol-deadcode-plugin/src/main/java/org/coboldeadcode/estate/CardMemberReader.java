package org.coboldeadcode.estate;

import java.util.List;
import org.coboldeadcode.estate.Component.Start;

/**
 * Reads any text as the control cards of a utility. It may as well be a note or a listing, so it
 * can keep a program in use, but it gets no warning and defines no map.
 */
final class CardMemberReader extends TextMemberReader {

  CardMemberReader() {
    super(null);
  }

  @Override
  boolean recognizes(MemberBytes member) {
    return true;
  }

  @Override
  void collect(MemberBytes member, DefinitionCollector collector) {
    collector.note(MemberContents.Trait.MAY_BE_CONTROL_CARDS);
    List<Card> cards = member.cards();
    Component whole =
        new Component(
            Kind.CONTROL_CARDS, member.name(), cards.get(0).location(), Start.UNLESS_NAMED);
    DefinitionCollector tentative = new DefinitionCollector();
    UtilityStatementReader.read(cards, whole, member.name(), tentative);
    tentative.components().stream().filter(each -> each.kind() != Kind.MAP).forEach(collector::add);
    if (!whole.uses().isEmpty()) {
      collector.add(whole);
    }
  }
}
