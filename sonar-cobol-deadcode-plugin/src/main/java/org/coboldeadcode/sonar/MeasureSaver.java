package org.coboldeadcode.sonar;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.ScanResult;
import org.coboldeadcode.report.DeadLines;
import org.coboldeadcode.report.Overview;
import org.jspecify.annotations.Nullable;
import org.sonar.api.batch.fs.InputComponent;
import org.sonar.api.batch.sensor.SensorContext;
import org.sonar.api.measures.Metric;

/** Saves this plug-in's own measures, on each member and on the project. */
final class MeasureSaver {
  private final SensorContext context;
  private final Map<String, IndexedFile> files;
  private final Map<Metric<Integer>, Integer> totals = new HashMap<>();

  MeasureSaver(SensorContext context, Map<String, IndexedFile> files) {
    this.context = context;
    this.files = files;
  }

  static <T extends Serializable> void save(
      SensorContext context, InputComponent component, Metric<T> metric, T value) {
    context.<T>newMeasure().on(component).forMetric(metric).withValue(value).save();
  }

  /**
   * Saves the measures of a scan.
   *
   * @param newDeadCode how much is new, by path
   */
  void save(ScanResult result, Map<String, Integer> newDeadCode) {
    DeadLines lines = DeadLines.of(result);
    for (FileResult member : result.files()) {
      String path = member.path();
      IndexedFile file = files.get(path);
      boolean analyzed = member.status() == FileResult.Status.ANALYZED;
      if (member.kind().isCobol() || !analyzed) {
        add(file, DeadCodeMetrics.UNANALYZED_FILES, analyzed ? 0 : 1);
        add(file, DeadCodeMetrics.NEW_DEAD_CODE, newDeadCode.getOrDefault(path, 0));
      }
      if (member.kind().isCobol()) {
        add(file, DeadCodeMetrics.CODE_LINES, member.codeLines());
        add(file, DeadCodeMetrics.DEAD_LINES, lines.dead(path));
        add(file, DeadCodeMetrics.REMOVABLE_LINES, lines.removable(path));
      }
    }
    totals.put(
        DeadCodeMetrics.NEW_DEAD_CODE,
        newDeadCode.values().stream().mapToInt(Integer::intValue).sum());
    totals.forEach((metric, total) -> save(context, context.project(), metric, total));
    save(context, context.project(), DeadCodeMetrics.OVERVIEW, Overview.of(result).toJson());
  }

  private void add(@Nullable IndexedFile file, Metric<Integer> metric, int value) {
    totals.merge(metric, value, Integer::sum);
    if (file != null) {
      save(context, file.input(), metric, value);
    }
  }
}
