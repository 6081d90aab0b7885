package org.coboldeadcode.estate;

import java.util.Set;
import org.coboldeadcode.findings.MemberKind;

/** Reads the source of a BMS mapset. */
final class BmsMemberReader extends TextMemberReader {

  BmsMemberReader() {
    super(MemberKind.BMS);
  }

  @Override
  boolean recognizes(MemberBytes member) {
    return decidingCards(member, Set.of("bms")).anyMatch(MacroReader::isMapMacro);
  }

  @Override
  void collect(MemberBytes member, DefinitionCollector collector) {
    MacroReader.read(member.cards(), collector);
  }
}
