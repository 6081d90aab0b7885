package org.coboldeadcode.its.differential;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What the trials covered, which shows that they could have failed. */
final class Tally {
  /** The programs of one kind, and how many of them {@code fix} changed. */
  static final class Share {
    int programs;
    int edited;

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%,d (%,d edited)", programs, edited);
    }
  }

  final Share all = new Share();
  final Share embedded = new Share();
  final Share free = new Share();
  final Map<Feature, Share> features = new EnumMap<>(Feature.class);
  long lines;
  long linesRemoved;
  int refused;

  /** These four count the statements of modelled programs. */
  int statements;

  int onlyUnderIbm;
  int neverRun;
  int found;

  void count(Specimen specimen) {
    sharesOf(specimen).forEach(share -> share.programs++);
    lines += lineCount(specimen.files());
  }

  void countEdit(Specimen specimen, Map<String, String> edited) {
    sharesOf(specimen).forEach(share -> share.edited++);
    linesRemoved += lineCount(specimen.files()) - lineCount(edited);
  }

  private List<Share> sharesOf(Specimen specimen) {
    List<Share> shares = new ArrayList<>(List.of(all));
    if (specimen.isEmbedded()) {
      shares.add(embedded);
    }
    if (specimen.listing().isFree()) {
      shares.add(free);
    }
    specimen
        .program()
        .surroundings()
        .features()
        .forEach(feature -> shares.add(features.computeIfAbsent(feature, first -> new Share())));
    return shares;
  }

  private static long lineCount(Map<String, String> files) {
    return files.values().stream().flatMap(String::lines).count();
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        """
        Programs: %s; with CICS or SQL: %s; in free format: %s
        By feature: %s
        Lines removed: %,d of %,d. Programs with a refused edit: %,d
        Modelled statements scanned: %,d, of which %,d run only under IBM's PERFORM; %,d never ran, and %,d of those were proven dead""",
        all,
        embedded,
        free,
        features,
        linesRemoved,
        lines,
        refused,
        statements,
        onlyUnderIbm,
        neverRun,
        found);
  }
}
