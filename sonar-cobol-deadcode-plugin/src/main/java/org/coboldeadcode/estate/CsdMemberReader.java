package org.coboldeadcode.estate;

import org.coboldeadcode.findings.MemberKind;

/** Reads a member that holds commands for DFHCSDUP, the utility that defines CICS resources. */
final class CsdMemberReader extends TextMemberReader {

  CsdMemberReader() {
    super(MemberKind.CSD);
  }

  @Override
  boolean recognizes(MemberBytes member) {
    return (member.suffix().equals("csd") || CsdReader.opensCommand(member.code().get(0)))
        && member.code().stream().anyMatch(CsdReader::isDefinition);
  }

  @Override
  void collect(MemberBytes member, Readings readings) {
    CsdReader.read(member.cards(), readings);
  }
}
