package org.coboldeadcode.estate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.estate.Component.Start;
import org.coboldeadcode.estate.Use.Strength;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.source.StoredText;

/** Members that are not COBOL, beside the programs PAY, TAX and OLD, which call nothing. */
final class SmallEstate {
  private final OtherMembers others = new OtherMembers();
  private final Estate estate;

  /** Takes a path and its text for each member. */
  SmallEstate(String... members) {
    for (int i = 0; i < members.length; i += 2) {
      byte[] bytes = members[i + 1].getBytes(UTF_8);
      others.read(members[i], () -> new StoredText(bytes, null));
    }
    List<ProgramSummary> programs = new ArrayList<>();
    for (String name : List.of("PAY", "TAX", "OLD")) {
      Location location = new Location(name + ".cbl", 1, 0, 1, 1);
      Component program = new Component(Kind.PROGRAM, name, location, Start.NEVER);
      programs.add(new ProgramSummary(program, List.of(), Set.of(), List.of()));
    }
    estate = new Estate(programs, List.of(), others, new NamePatterns(List.of("ELSEWHERE*")));
  }

  static List<String> started(String... members) {
    return new SmallEstate(members).started();
  }

  List<String> started() {
    return named(Kind.PROGRAM).stream().filter(estate::isUsed).map(Component::name).toList();
  }

  List<Component> named(Kind kind) {
    return estate.components().stream().filter(each -> each.kind() == kind).toList();
  }

  List<String> unresolved() {
    return estate.components().stream()
        .flatMap(each -> each.uses().stream())
        .filter(use -> use.strength() == Strength.UNRESOLVED)
        .map(Use::name)
        .toList();
  }

  List<String> diagnostics() {
    return estate.diagnostics().stream()
        .map(d -> "%s:%d %s %s".formatted(d.path(), d.line(), d.severity().key(), d.message()))
        .toList();
  }

  List<String> kinds() {
    return others.members().stream().map(member -> member.kind().key()).toList();
  }
}
