package org.coboldeadcode.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.coboldeadcode.analysis.Estates;
import org.coboldeadcode.checks.CheckVerifier;
import org.coboldeadcode.findings.Confidence;
import org.coboldeadcode.findings.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompilerFeaturesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CBL APOST,NOSEQ,TRUNC(BIN) AR(E) NOC(S)",
        "process numcheck(zon(lax),pac),opt(2);nothread.",
        "CBL CICS('COBOL3,SP'),SQL(\"DATE(ISO) APOSTSQL\")",
        "CBL XOPTS(NOEDF DLI) NOCMPR2 WORD(CICS) BUF=12K",
        "CBL EXIT(MSGEXIT('A,B',MSGS)) CPYR('IT''S (OURS')",
        "CBL LANGLVL(2) CICS(\"NOSYSEIB\")",
        "$SET LINKCOUNT\"512\" NO ALTER KEYCOMPRESS \"7\"",
        "$ set performtype(osvs) constant RATE 5 nosticky-perform",
        "$SET SOURCEFORMAT\"FIXED\" SQL(DBMAN=ODBC)",
        "$SET P(COBSQL) CSQLT=ORA8 END-C COMP5=YES ENDP NOBOUND",
        "CBL XOPTS(NOEPILOG NOPROLOG) NUMCLS(PRIM) STXIT",
        "PROCESS NOMONOPRC DATE TIMESTAMP NATIONAL NOCHGPOSSGN",
        ">>SET PLATFORM AS 'UNIX'",
        ">>SET CONSTANT PAGE-SIZE AS 60",
        ">> SOURCE FORMAT IS FIXED",
        ">>CALLINT DYNAMIC",
        ">>TURN EC-BOUND CHECKING ON"
      })
  void provesUnderWhatIsKnownToBeHarmless(String line) {
    assertThat(findingsUnder(line))
        .map(Finding::confidence)
        .containsExactly(Confidence.PROVEN, Confidence.PROVEN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "CBL APOST,WARP(9) | the effect of the option WARP is not known",
        "CBL NOWARP | the option NOWARP is not known",
        "CBL CICS('SP,WARP') | the option WARP is not known",
        "CBL OPTFILE | under the option OPTFILE, more options come from a file",
        "CBL EX(INX(READER)) | a user exit supplies the source text",
        "CBL LANGLVL(1) | the standard of 1968",
        "CBL WORD(SHOP) | table of reserved words",
        "$SET ANS85 PREPROCESS(SCREENS) | a preprocessor changes the text",
        "$SET P(COBSQL) END-C P(SCREENS) ENDP | a preprocessor changes the text",
        "$SET P(COBSQL) END-C ENDP WARP | the option WARP is not known",
        "$SET REMOVE(GOBACK) | the name of a paragraph",
        "$ SET OLDNEXTSENTENCE | NEXT SENTENCE acts as CONTINUE",
        "$SET STICKYPERFORM | a PERFORM stays active",
        "$SET NOMFCOMMENT | an asterisk in column 1",
        ">>SET MAKESYN \"GOBACK\" = \"CONTINUE\" | another reserved word",
        ">>WARP ON | the effect of the directive >>WARP is not known",
        ">>SOURCE FORMAT IS XCARD | the directive >>SOURCE is not known",
        "BASIS PAYROLL | a list of changes to another member",
        "$WARP | the directive $WARP is not known"
      })
  void asksForReviewAndSaysWhy(String line, String reason) {
    assertThat(findingsUnder(line))
        .hasSize(2)
        .allSatisfy(
            finding -> {
              assertThat(finding.confidence()).isEqualTo(Confidence.REVIEW);
              assertThat(finding.hint()).contains(reason);
            });
  }

  @Test
  void keepsWhatIsSharedWithJava() {
    new CheckVerifier(folder, "unused,unreachable")
        .copybook("LIMITS", "01  CEILING PIC 9(4) COMP-5.\n>>JAVA-SHAREABLE OFF")
        .verifyStorage(
            """
            01  BEFORE-IT PIC X. *> Noncompliant
            >> JAVA-SHAREABLE ON
            01  QUOTA.
                05  OPEN-FLAG PIC X VALUE 'N'.
                    88  IS-OPEN VALUE 'Y'.
                05  QUOTA-LEFT PIC 9(4) COMP-5.
            COPY LIMITS.
            01  AFTER-IT PIC X. *> Noncompliant
            >>JAVA-SHAREABLE ON
            >>IF PRIVATE-BUILD IS DEFINED
            >>JAVA-SHAREABLE OFF
            >>END-IF
            01  NEVER-CLOSED PIC X.
            PROCEDURE DIVISION.
                IF OPEN-FLAG = 'Y' DISPLAY 'OPENED BY JAVA'.
                GOBACK.
            """);
  }

  private List<Finding> findingsUnder(String line) {
    String program =
        """
        DATA DIVISION. WORKING-STORAGE SECTION.
        01  SPARE PIC X.
        PROCEDURE DIVISION.
            GOBACK.
        OLD.
            DISPLAY 'OLD'.
        """;
    Estates.write(folder, "A.cbl", Estates.fixed(line) + Estates.program("A", program));
    return Estates.scan(folder, "unused,unreachable").findings();
  }
}
