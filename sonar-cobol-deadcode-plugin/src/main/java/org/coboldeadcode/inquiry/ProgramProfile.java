package org.coboldeadcode.inquiry;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.Token;

/**
 * What a migration wants to know of a program's file.
 *
 * @param subsystems which of CICS, Db2, IMS and MQ it uses
 * @param obsolete how often it has each construct that the standard or IBM has withdrawn
 */
public record ProgramProfile(
    List<String> compilerOptions, Set<String> subsystems, Map<String, Integer> obsolete) {
  static final ProgramProfile NONE = new ProgramProfile(List.of(), Set.of(), Map.of());

  private static final Set<String> OBSOLETE_VERBS =
      Set.of("ALTER", "EXAMINE", "TRANSFORM", "EXHIBIT", "ENTER", "READY", "RESET", "ON");
  private static final Map<String, String> OBSOLETE_CLAUSES =
      Map.of(
          "LABEL RECORD", "LABEL RECORDS",
          "LABEL RECORDS", "LABEL RECORDS",
          "DATA RECORD", "DATA RECORDS",
          "DATA RECORDS", "DATA RECORDS",
          "VALUE OF", "VALUE OF",
          "MULTIPLE FILE", "MULTIPLE FILE TAPE");

  /** Watches a scan, and files the profile of each program under its path. */
  public static Consumer<UnitAnalysis> gatherInto(Map<String, ProgramProfile> profiles) {
    return each -> profiles.put(each.unit().text().file().name(), of(each.unit()));
  }

  public static ProgramProfile of(CompilationUnit unit) {
    ProgramProfile profile =
        new ProgramProfile(unit.text().compilerOptions(), new TreeSet<>(), new TreeMap<>());
    for (Program program : unit.allPrograms()) {
      program.procedures().forEachStatement(profile::read);
      for (Entry entry : program.entries()) {
        if (entry instanceof Entry.Embedded embedded) {
          profile.read(embedded.block());
        } else if (!(entry instanceof Entry.DataDescription)) {
          profile.readClauses(unit.tokens(entry.span()));
        }
      }
    }
    return profile;
  }

  private void read(Statement statement) {
    if (statement instanceof Statement.Cics) {
      subsystems.add("CICS");
    } else if (statement instanceof Statement.Sql sql) {
      subsystems.add(sql.language().equals("SQL") ? "Db2" : "IMS");
    } else if (statement instanceof Statement.OtherExec exec && exec.language().equals("DLI")) {
      subsystems.add("IMS");
    } else if (statement instanceof Statement.Call call) {
      readCall(String.valueOf(call.literalTarget()));
    } else if (statement instanceof Statement.Note) {
      count("NOTE");
    } else if (statement instanceof Statement.GoTo jump && jump.targets().isEmpty()) {
      count("GO TO without a name");
    } else if (statement instanceof Statement.Control control
        && control.kind() == Statement.Control.Kind.NEXT_SENTENCE) {
      count("NEXT SENTENCE");
    } else if (statement instanceof Statement.Use use && use.forDebugging()) {
      count("USE FOR DEBUGGING");
    } else if (statement instanceof Statement.Action && statement.verb().equals("STOP")) {
      count("STOP literal");
    } else if (OBSOLETE_VERBS.contains(statement.verb())) {
      count(statement.verb());
    }
  }

  private void readCall(String name) {
    if (name.matches("(CBL|AIB|CEE)TDLI")) {
      subsystems.add("IMS");
    } else if (name.matches("MQ(CONNX?|OPEN|GET|PUT1?)|CSQB.*")) {
      subsystems.add("MQ");
    }
  }

  private void readClauses(List<Token> words) {
    for (int i = 1; i < words.size(); i++) {
      String clause = OBSOLETE_CLAUSES.get(words.get(i - 1).text() + " " + words.get(i).text());
      if (clause != null || words.get(i).is("RERUN")) {
        count(clause != null ? clause : "RERUN");
      }
    }
  }

  private void count(String construct) {
    obsolete.merge(construct, 1, Integer::sum);
  }
}
