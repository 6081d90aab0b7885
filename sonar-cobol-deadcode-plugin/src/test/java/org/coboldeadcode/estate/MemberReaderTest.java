package org.coboldeadcode.estate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.coboldeadcode.estate.Component.Start;
import org.coboldeadcode.estate.MemberContents.Definition;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemberReaderTest {
  private static final String JOB = "//NIGHT JOB\n//PAY EXEC PGM=PAY\n//BAD FOO\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        JOB,
        "DEFINE TRANSACTION(PAY1) PROGRAM(PAY)\n",
        "PAYSET DFHMSD TYPE=MAP\nPAYMAP DFHMDI SIZE=(24,80)\n",
        "/* REXX */\nCALL PAY\n",
        "DATES CSECT\n CALL PAY\n",
        " RUN PROGRAM(PAY)\n"
      })
  void equalBytesGiveEqualContents(String text) {
    assertThat(contentsOf(text).definitions()).isNotEmpty();
    assertThat(contentsOf(text)).isEqualTo(contentsOf(text));
  }

  @Test
  void contentsServeSeveralEstatesAndStayAsTheyWere() {
    MemberContents job = contentsOf(JOB);

    for (int round = 0; round < 2; round++) {
      Component pay = program("PAY");
      Estate estate = estateOf(job, pay);
      assertThat(estate.linksTo(pay))
          .extracting(link -> link.user().toString())
          .containsExactly("job MEMBER");
      assertThat(estate.diagnostics()).extracting(Diagnostic::line).containsExactly(3);
    }
    assertThat(job).isEqualTo(contentsOf(JOB));
  }

  @Test
  void aReaderOfBinaryFilesCanStandBeforeThoseOfText() {
    Location place = Location.ofBytes("LOADLIB", 1, 3);
    Definition module =
        new Definition(
            Kind.LOAD_MODULE,
            "RUN",
            place,
            Start.ALWAYS,
            List.of(),
            List.of(Use.of(Kind.PROGRAM, "PAY", "static CALL", place)),
            null);
    MemberReader binary =
        member ->
            Optional.of(
                    new MemberContents(
                        member.path(), null, List.of(module), List.of(), Set.of(), List.of()))
                .filter(contents -> member.bytes().get(0) == 0);
    MemberReader reader = MemberReader.firstOf(List.of(binary, MemberReader.ofText()));
    Component pay = program("PAY");

    Estate estate =
        estateOf(
            reader.read(new MemberBytes("LOADLIB", new byte[] {0, 1, 2}, null)).orElseThrow(), pay);

    assertThat(estate.linksTo(pay))
        .extracting(link -> link.use().location())
        .containsExactly(place);
    assertThat(reader.read(bytesOf(JOB))).contains(contentsOf(JOB));
  }

  @Test
  void noReaderTakesAFileOfComments() {
    assertThat(MemberReader.ofText().read(bytesOf("//* retired\n"))).isEmpty();
  }

  private static MemberBytes bytesOf(String text) {
    return new MemberBytes("MEMBER", text.getBytes(UTF_8), null);
  }

  private static MemberContents contentsOf(String text) {
    return MemberReader.ofText().read(bytesOf(text)).orElseThrow();
  }

  private static Component program(String name) {
    return new Component(Kind.PROGRAM, name, new Location(name + ".cbl", 1, 0, 1, 1), Start.NEVER);
  }

  private static Estate estateOf(MemberContents contents, Component program) {
    OtherMembers others = new OtherMembers();
    others.add(
        contents,
        () -> {
          throw new AssertionError("No job reads this member");
        });
    return new Estate(
        List.of(new ProgramSummary(program, List.of(), Set.of(), List.of())),
        List.of(),
        others,
        new NamePatterns(List.of()));
  }
}
