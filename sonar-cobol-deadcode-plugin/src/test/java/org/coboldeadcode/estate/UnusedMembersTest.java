package org.coboldeadcode.estate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.coboldeadcode.estate.Use.Strength;
import org.coboldeadcode.findings.Confidence;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.findings.Related;
import org.junit.jupiter.api.Test;

class UnusedMembersTest {
  @Test
  void onlyCodeThatNamesAMemberCountsAsItsUser() {
    Component main = program("MAIN");
    main.add(Use.of(Kind.PROGRAM, "OLD", "literal", main.location()).as(Strength.MENTION));
    main.add(Use.of(Kind.PROGRAM, "WS-NEXT", "CALL", main.location()).as(Strength.UNRESOLVED));
    Component idle = program("IDLE");
    idle.add(Use.of(Kind.PROGRAM, "OLD", "CALL", idle.location()));
    List<ProgramSummary> programs =
        Stream.of(program("OLD"), main, idle)
            .map(each -> new ProgramSummary(each, List.of(), Set.of(), List.of()))
            .toList();

    Unused old =
        UnusedMembers.of(
                new Estate(
                    programs, List.of(), new OtherMembers(), new NamePatterns(List.of("MAIN"))))
            .get(0);
    List<Related> reworded =
        old.related().stream()
            .map(place -> new Related(place.location(), "", place.role()))
            .toList();
    Finding finding =
        new Finding(
            EstateRules.of(old),
            old.component().location(),
            "OLD",
            "OLD",
            "",
            "",
            reworded,
            Confidence.REVIEW,
            true,
            "",
            List.of(),
            List.of());

    assertThat(reworded).hasSize(3);
    assertThat(UnusedMembers.usersOf(finding)).containsExactly("IDLE.cbl");
  }

  private static Component program(String name) {
    return new Component(
        Kind.PROGRAM, name, new Location(name + ".cbl", 1, 0, 1, 1), Component.Start.NEVER);
  }
}
