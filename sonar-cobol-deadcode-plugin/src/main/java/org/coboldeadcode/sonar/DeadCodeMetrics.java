package org.coboldeadcode.sonar;

import java.util.List;
import org.sonar.api.measures.Metric;
import org.sonar.api.measures.Metric.ValueType;
import org.sonar.api.measures.Metrics;

/** The metrics of files, folders and projects. */
public final class DeadCodeMetrics implements Metrics {
  static final Metric<Integer> DEAD_LINES =
      fewerIsBetter("cobol_dead_lines", "Dead Lines", ValueType.INT)
          .setDescription("Lines of code that are proven unreachable or unused")
          .create();
  static final Metric<Double> DENSITY =
      fewerIsBetter("cobol_dead_lines_density", "Dead Lines (%)", ValueType.PERCENT)
          .setDescription("Dead lines as a share of the lines of COBOL code")
          .create();
  static final Metric<Integer> REMOVABLE_LINES =
      fewerIsBetter("cobol_removable_lines", "Removable Lines", ValueType.INT)
          .setDescription("Dead lines that the fix and export commands have an edit for")
          .create();
  static final Metric<Integer> UNANALYZED_FILES =
      fewerIsBetter("cobol_unanalyzed_files", "Files Not Fully Analysed", ValueType.INT)
          .setDescription("Files that were not understood, wholly or in part")
          .create();

  /** A key that starts with {@code new_} makes a condition count on pull requests too. */
  static final Metric<Integer> NEW_DEAD_CODE =
      fewerIsBetter("new_cobol_dead_code", "New Dead Code", ValueType.INT)
          .setDescription("Proven findings that hold code which the baseline did not have as dead")
          .create();

  /**
   * The divisor of the density. SonarQube's {@code ncloc} is not used, because the commercial
   * analyzer may count it differently.
   */
  static final Metric<Integer> CODE_LINES =
      new Metric.Builder("cobol_code_lines", "Lines of COBOL Code", ValueType.INT)
          .setDomain(CobolDeadCodePlugin.NAME)
          .setHidden(true)
          .create();

  static final Metric<String> OVERVIEW =
      new Metric.Builder("cobol_dead_code_overview", "Data of the Dead Code Page", ValueType.DATA)
          .setDomain(CobolDeadCodePlugin.NAME)
          .setHidden(true)
          .setDeleteHistoricalData(true)
          .create();

  /** The metrics whose value for a folder is the sum of its files'. */
  static final List<Metric<Integer>> SUMS =
      List.of(DEAD_LINES, REMOVABLE_LINES, UNANALYZED_FILES, NEW_DEAD_CODE, CODE_LINES);

  @Override
  @SuppressWarnings("rawtypes") // The interface prescribes the raw type.
  public List<Metric> getMetrics() {
    return List.of(
        DEAD_LINES,
        DENSITY,
        REMOVABLE_LINES,
        UNANALYZED_FILES,
        NEW_DEAD_CODE,
        CODE_LINES,
        OVERVIEW);
  }

  private static Metric.Builder fewerIsBetter(String key, String name, ValueType type) {
    return new Metric.Builder(key, name, type)
        .setDomain(CobolDeadCodePlugin.NAME)
        .setDirection(Metric.DIRECTION_WORST)
        .setBestValue(0.0);
  }
}
