package org.coboldeadcode.estate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coboldeadcode.estate.SmallEstate.started;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JclTest {
  private static final String JOB = "//NIGHT JOB (1),'RUN'\n";
  private static final String RUNNER = "//RUNNER PROC PROG=OLD\n//GO EXEC PGM=&PROG\n";

  private static List<String> job(String steps, String... others) {
    String[] members = new String[others.length + 2];
    members[0] = "NIGHT";
    members[1] = JOB + steps;
    System.arraycopy(others, 0, members, 2, others.length);
    SmallEstate estate = new SmallEstate(members);
    assertThat(estate.diagnostics()).isEmpty();
    return estate.started();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//S EXEC PGM=PAY   WAS OLD\n//*S EXEC PGM=OLD",
        "//s exec pgm=pay",
        "//S EXEC REGION=0M,\n//* A NOTE\n//   PGM=PAY",
        "// SET A=P,B='Y'\n//S EXEC PGM=&A.A&B",
        "// SET A=OLD\n// SET A=PAY\n//S EXEC PGM=&A",
        "// IF (RC = 0 &\n//   RC < 4) THEN\n//S EXEC PGM=PAY\n// ENDIF",
        "//P PROC N=OLD\n//S EXEC PGM=&N\n// PEND\n//R EXEC P,N=PAY",
        "//P PROC\n//S EXEC PGM=OLD\n// PEND\n//R EXEC PGM=PAY",
        "//S EXEC PGM=DFSRRC00,PARM='BMP,PAY,OLD'",
        "//S EXEC PGM=DFSRRC00,\n// PARM=(DLI,\n//  PAY,OLD,,,N)",
        "//S EXEC DLIBATCH,MBR=PAY,PSB=OLD",
        "//S EXEC PGM=IKJEFT01,PARM='CALL ''A.LOAD(PAY)'''",
        "//S EXEC PGM=IKJEFT1B\n//SYSTSIN DD *\n DSN SYSTEM(D)\n RUN -\n  PROG(PA+\n   Y) PLAN(OLD)",
        "//S EXEC PGM=IKJEFT1A\n//SYSTSIN DD *\n CALL 'A.LOAD(PAY)' /* NOT OLD */\n/*",
        "//S EXEC PGM=IKJEFT01\n//SYSTSIN DD *\n BIND PACKAGE(P) MEMBER(OLD)\n CALL *(PAY)",
        "// SET N=PAY\n//S EXEC PGM=IKJEFT01\n//SYSTSIN DD *,SYMBOLS=JCLONLY\n RUN PROGRAM(&N)",
        "//S EXEC PGM=DFSRRC00,PARM='DLI,DSNMTV01,X'\n//DDITV02 DD *\nDB2P,SYS1,,,R,,,PLAN,PAY",
        "//S EXEC PGM=SORT\n//SYSIN DD *\n SORT FIELDS=COPY\n MODS E15=(PAY,4000,OLD,C)",
        "//S EXEC PGM=SORT\n SORT FIELDS=COPY\n MODS E15=(X,1),\n   E35=(PAY,1)",
        "//S EXEC PGM=IEBGENER\n//SYSUT1 DD DATA,DLM=$$\n//J JOB\n/*\n//T EXEC PGM=PAY\n$$",
        "//S EXEC DFHLS2WS\n//INPUT.SYSUT1 DD *\n PGMNAME=PAY\n URI=OLD",
        "//S EXEC PGM=DFHCSDUP\n//SYSIN DD *\nDefine Transaction(T) Group(G)\n  Program(Pay)",
        "//S EXEC PGM=DRIVER,PARM='PAY'",
        "//C EXEC IGYWCL,MEM=OLD\n//COBOL.SYSIN DD DSN=A.SRC(OLD)\n//S EXEC PGM=PAY",
        "//L EXEC PGM=IEWL\n//SYSLIN DD *\n INCLUDE O(OLD)\n NAME OLD(R)\n//S EXEC PGM=PAY",
        "//L EXEC PGM=IEWL\n//SYSLIN DD *\n INCLUDE O(PAY)\n NAME BIG(R)\n//S EXEC PGM=BIG",
        "//L EXEC PGM=IEWL\n//SYSLIN DD *\n ALIAS NICK\n NAME PAY(R)\n//S EXEC PGM=NICK",
        "//L EXEC PGM=IEWL\n//SYSLMOD DD DSN=L(BIG)\n//SYSLIN DD *\n ENTRY PAY\n//S EXEC PGM=BIG"
      })
  void startsOnlyTheProgramThatRuns(String steps) {
    assertThat(job(steps)).containsExactly("PAY");
  }

  @Test
  void ignoresSequenceNumbersAndContinuationMarks() {
    String exec = "%-71sX00000100\n".formatted("//S EXEC PARM='A',");
    String rest = "%-72s00000200\n".formatted("//             PGM=PAY");
    assertThat(job(exec + rest)).containsExactly("PAY");
  }

  @Test
  void joinsAQuotedValueThatRunsThroughColumn71() {
    String first = "%71s\n".formatted("PGM=DFSRRC00,PARM='BMP,P").replaceFirst(" {8}", "//S EXEC");
    assertThat(job(first + "//             AY,PSB'")).containsExactly("PAY");
  }

  @Test
  void prefersTheExecThenTheDefaultThenSet() {
    assertThat(job("//S EXEC RUNNER,PROG=PAY", "RUNNER.prc", RUNNER)).containsExactly("PAY");
    assertThat(job("// SET PROG=PAY\n//S EXEC PROC=RUNNER", "RUNNER", RUNNER))
        .containsExactly("OLD");
    assertThat(job("// SET N=TAX\n//S EXEC BARE", "BARE", "// PROC\n//G EXEC PGM=&N"))
        .containsExactly("TAX");
  }

  @Test
  void passesSymbolsThroughNestedProceduresAndIncludes() {
    assertThat(
            job(
                "// INCLUDE MEMBER=VARS\n//S EXEC OUTER,WHAT=&WHICH",
                "VARS",
                "// SET WHICH=TAX",
                "OUTER",
                "//OUTER PROC WHAT=\n//A EXEC RUNNER,PROG=&WHAT",
                "RUNNER",
                RUNNER))
        .containsExactly("TAX");
  }

  @Test
  void takesAProcedureThatNoJobRunsForAStartedTask() {
    assertThat(started("RUNNER", RUNNER)).containsExactly("OLD");
  }

  @Test
  void appliesOverrides() {
    String ims = "//IMS PROC\n//G EXEC PGM=DFSRRC00,PARM='BMP,OLD'";
    assertThat(job("//S EXEC IMS,PARM.G='BMP,PAY'", "IMS", ims)).containsExactly("PAY");
    String db2 = "//DB2 PROC\n//G EXEC PGM=IKJEFT01\n//SYSTSIN DD DSN=A.CNTL(CARDS)";
    String cards = " RUN PROGRAM(OLD)";
    assertThat(job("//S EXEC DB2", "DB2", db2, "CARDS", cards)).containsExactly("OLD");
    assertThat(job("//S EXEC DB2\n//G.SYSTSIN DD *\n RUN PROGRAM(TAX)", "DB2", db2, "CARDS", cards))
        .containsExactly("TAX");
  }

  @Test
  void keepsWhatItCannotResolve() {
    SmallEstate estate =
        new SmallEstate(
            "J", JOB + "//A EXEC PGM=&WHO\n//B EXEC PGM=IKJEFT01\n//SYSTSIN DD DSN=A.CNTL(GONE)");
    assertThat(estate.unresolved()).containsExactly("&WHO", "GONE");
  }

  @Test
  void namesAMissingProcedureAndKeepsItsParameters() {
    SmallEstate estate = new SmallEstate("J", JOB + "//S EXEC GONE,PROG=PAY\n//T EXEC PGM=TAX");
    assertThat(estate.started()).containsExactly("PAY", "TAX");
    assertThat(estate.diagnostics())
        .singleElement()
        .asString()
        .startsWith("J:2 warning Procedure GONE");
  }

  @Test
  void followsAProcedureThatSubmitsItselfOnce() {
    String procedure =
        """
        //AGAIN PROC
        //RUN EXEC PGM=PAY
        //NEXT EXEC PGM=IEBGENER
        //SYSUT2 DD SYSOUT=(A,INTRDR)
        //SYSUT1 DD DATA
        //LATER JOB
        //FIRST EXEC PGM=TAX
        //SECOND EXEC AGAIN
        /*
        """;
    assertThat(SmallEstate.started("AGAIN", procedure, "J", JOB + "//S EXEC AGAIN"))
        .containsExactly("PAY", "TAX");
  }

  @Test
  void survivesCycles() {
    SmallEstate estate =
        new SmallEstate(
            "A", "//A PROC\n//S EXEC B\n//T EXEC PGM=PAY",
            "B", "//B PROC\n//S EXEC A",
            "J", JOB + "// INCLUDE MEMBER=SELF",
            "SELF", "// INCLUDE MEMBER=SELF\n//S EXEC PGM=TAX");
    assertThat(estate.started()).containsExactly("PAY", "TAX");
    assertThat(estate.diagnostics())
        .anyMatch(line -> line.startsWith("B:2 warning") && line.contains("(A > B > A)"))
        .anyMatch(line -> line.startsWith("SELF:1 warning") && line.contains("(SELF > SELF)"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//S EXCE PGM=PAY",
        "/S EXEC PGM=PAY",
        " //S EXEC PGM=PAY",
        "//S EXEC PGN=PAY",
        "//S EXEC PARM='A,PGM=PAY",
        "//S EXEC PGM=PAY,"
      })
  void reportsWhatItDoesNotUnderstandAndKeepsItsNames(String line) {
    SmallEstate estate = new SmallEstate("J.jcl", JOB + line + "\n//T EXEC PGM=TAX");
    assertThat(estate.started()).containsExactly("PAY", "TAX");
    assertThat(estate.diagnostics()).isNotEmpty().allMatch(d -> d.startsWith("J.jcl:2 error"));
  }
}
