package org.coboldeadcode.estate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherMembersTest {
  private static final String MAPS =
      "SET1     DFHMSD TYPE=MAP\n"
          + "%-71sX\n".formatted("FIRST    DFHMDI SIZE=(24,80),")
          + """
                         LINE=1
                   DFHMDF POS=(1,1),INITIAL='A B'
          * THE NEXT ONE
          SECOND   DFHMDI SIZE=(24,80)
                   DFHMSD TYPE=FINAL
                   END
          """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DEFINE PROGRAM(OLD) GROUP(G)\n define transaction(T) group(G)\n* PROGRAM(OLD)\n program(pay)",
        "DEFINE TRANSACTION(T) DESCRIPTION(WAS (OLD) PROGRAM(OLD))\n PROGRAM (PAY)",
        "DEFINE FILE(F) ADD(YES)\n DELETE(YES)\nDELETE PROGRAM(OLD)\nDEFINE URIMAP(U) PROGRAM(PAY)",
        "DEFINE URIMAP(U) GROUP(G) CONVERTER(PAY)",
        "DEFINE TCPIPSERVICE(S) GROUP(G) URM(PAY)",
        "DEFINE TDQUEUE(Q) TRANSID(T) TRIGGERLEVEL(1)\nDEFINE TRANSACTION(T) PROGRAM(PAY)",
        "         DFHPLT TYPE=ENTRY,PROGRAM=PAY   NOT OLD",
        "         APPLCTN PSB=PAY,PGMTYPE=TP",
        "DEFINE PROCESS(P) APPLTYPE(UNIX) APPLICID('/opt/bin/pay')",
        "CREATE PROCEDURE S.OLD (IN A INT)\n  LANGUAGE COBOL\n  EXTERNAL NAME 'PAY';",
        "-- CREATE PROCEDURE OLD\ncreate function s.pay (a int) returns int language cobol;",
        "/* REXX, ONCE\n FOR OLD */\nADDRESS LINKMVS 'PAY'",
        "PROC 0\n/* OLD\nCALL 'A.LOAD(PAY)'",
        "GLUE     CSECT\n* OLD\n         L     15,=V(PAY)"
      })
  void findsTheProgramThatADefinitionStarts(String member) {
    SmallEstate estate = new SmallEstate("MEMBER", member);
    assertThat(estate.started()).containsExactly("PAY");
    assertThat(estate.diagnostics()).isEmpty();
  }

  @Test
  void readsBindingsButNotOtherFilesOfTheirFormat() {
    assertThat(
            SmallEstate.started(
                "service.properties", "executableName=PAY",
                "a.evbind", "<eventBinding>\n<currentProgram filterValue=\"TAX\"/>",
                "report.json", "{\"program\": \"OLD\"}"))
        .containsExactly("PAY", "TAX");
  }

  @Test
  void classifiesByContent() {
    SmallEstate estate =
        new SmallEstate(
            "A", "//* NOTE\n//A JOB\n",
            "B.txt", MAPS,
            "C.jcl", " DEFINE PROGRAM(PAY) GROUP(G)",
            "D", "// set up the page\n// job queue\n// exec the query\nint x;");
    assertThat(estate.kinds()).containsExactly("jcl", "bms", "csd");
  }

  @Test
  void letsANoteKeepAProgramWithoutComplaint() {
    String note =
        "To install it (once), type:\n\n DEFINE TRANSACTION(T) PROGRAM(PAY)\n\nThen: run!";
    SmallEstate estate = new SmallEstate("INSTALL.txt", note);
    assertThat(estate.started()).containsExactly("PAY");
    assertThat(estate.diagnostics()).isEmpty();
    assertThat(estate.kinds()).isEmpty();
  }

  @Test
  void findsTheLinesOfEachMap() {
    SmallEstate estate = new SmallEstate("SET1.bms", MAPS);
    assertThat(estate.named(Kind.MAP))
        .extracting(m -> m.name() + " " + m.location().startLine() + "-" + m.location().endLine())
        .containsExactly("FIRST 2-4", "SECOND 6-6");
    assertThat(estate.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DEFINE PROGRAM(X)\nDEFINE TRANSACTION(T) PROGRAM(PAY",
        "DEFINE PROGRAM(X)\nDEFNE TRANSACTION(T)\n PROGRAM(PAY)",
        "DEFINE PROGRAM(X)\nDEFINE TRANSACTION(T) PROGRAM=PAY",
        "S DFHMSD TYPE=MAP\nM DFHMID PAY"
      })
  void reportsWhatItDoesNotUnderstandAndKeepsItsNames(String member) {
    SmallEstate estate = new SmallEstate("BAD", member);
    assertThat(estate.started()).containsExactly("PAY");
    assertThat(estate.diagnostics()).isNotEmpty().allMatch(d -> d.startsWith("BAD:2 error"));
  }
}
