package org.coboldeadcode.its.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.checks.ProgramFacts;
import org.coboldeadcode.estate.Estate;
import org.coboldeadcode.estate.NamePatterns;
import org.coboldeadcode.estate.OtherMembers;
import org.coboldeadcode.estate.ProgramSummary;
import org.coboldeadcode.estate.UnusedMembers;
import org.coboldeadcode.source.StoredText;
import org.coboldeadcode.summary.Summarizer;

/**
 * Any bytes as the members that are not COBOL, joined with the sample programs. Form feeds divide
 * the input into members, which can name each other. Nothing may be thrown.
 */
public final class EstateFuzzer {
  private static final List<String> NAMES =
      List.of("A.jcl", "B.csd", "C.bms", "D.prc", "E", "F.asm", "G.rexx", "H.xml");
  private static final List<ProgramSummary> PROGRAMS = new CopyOnWriteArrayList<>();

  private EstateFuzzer() {}

  public static void fuzzerInitialize() {
    SampleEstate.scan(
        new Analyzer.Progress() {
          @Override
          public void advanced(int done, int total) {}

          @Override
          public void analyzed(UnitAnalysis analysis) {
            for (ProgramFacts facts : analysis.programs()) {
              PROGRAMS.add(Summarizer.summarize(facts.scope(), facts.flow()));
            }
          }
        });
  }

  public static void fuzzerTestOneInput(byte[] input) {
    OtherMembers others = new OtherMembers();
    String[] members = new String(input, ISO_8859_1).split("\f", NAMES.size());
    for (int i = 0; i < members.length; i++) {
      byte[] bytes = members[i].getBytes(ISO_8859_1);
      others.read(NAMES.get(i), () -> new StoredText(bytes, null));
    }
    Estate estate = new Estate(PROGRAMS, List.of(), others, new NamePatterns(List.of()));
    estate.diagnostics();
    estate.components().forEach(estate::wayTo);
    UnusedMembers.of(estate);
  }
}
