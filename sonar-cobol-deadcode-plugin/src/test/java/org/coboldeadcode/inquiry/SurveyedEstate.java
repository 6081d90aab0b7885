package org.coboldeadcode.inquiry;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.Estates;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.analysis.Survey;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.findings.FileResult;

/** A job, the program that it runs, a program that only dead code calls, and their copybook. */
record SurveyedEstate(Analyzer analyzer, Survey survey, Map<String, ProgramProfile> profiles) {
  private static final String WAGES =
      """
      DATA DIVISION. WORKING-STORAGE SECTION.
          COPY RATES.
      PROCEDURE DIVISION.
      MAIN-LINE.
          MOVE RETURN-CODE TO RATE
          IF RATE > 5
              PERFORM RAISE-IT
          END-IF
          CALL 'ABSENT'
          GOBACK.
      RAISE-IT.
          ADD 1 TO RATE.
      OLD-RUN.
          PERFORM OLD-STEP.
      OLD-STEP.
          CALL 'RELIC' USING RATE.
      """;
  private static final String RELIC =
      """
      DATA DIVISION. LINKAGE SECTION.
          COPY RATES.
      PROCEDURE DIVISION USING RATE.
          EXEC SQL COMMIT END-EXEC
          IF RATE = 1 NEXT SENTENCE ELSE DISPLAY 'NOT ONE'.
          GOBACK.
      """;

  static SurveyedEstate in(Path folder) {
    Estates.write(folder, "NIGHT.jcl", "//NIGHT JOB\n//PAY EXEC PGM=WAGES\n");
    Estates.write(folder, "RATES.cpy", Estates.fixed("01  RATE PIC 99."));
    Estates.write(folder, "WAGES.cbl", Estates.program("WAGES", WAGES));
    Estates.write(folder, "RELIC.cbl", Estates.program("RELIC", RELIC));
    Map<String, ProgramProfile> profiles = new ConcurrentHashMap<>();
    Analyzer analyzer = new Analyzer(Settings.defaults(folder));
    Analyzer.Progress gathering =
        new Analyzer.Progress() {
          @Override
          public void advanced(int done, int total) {}

          @Override
          public void analyzed(UnitAnalysis analysis) {
            ProgramProfile.gatherInto(profiles).accept(analysis);
          }
        };
    return new SurveyedEstate(analyzer, analyzer.survey(List.of(folder), gathering), profiles);
  }

  FileResult file(String path) {
    return survey.result().files().stream()
        .filter(file -> file.path().equals(path))
        .findFirst()
        .orElseThrow();
  }
}
