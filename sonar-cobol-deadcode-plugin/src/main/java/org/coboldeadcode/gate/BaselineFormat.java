package org.coboldeadcode.gate;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coboldeadcode.analysis.UsageException;
import org.coboldeadcode.gate.BaselineProvenance.MemberState;
import org.jspecify.annotations.Nullable;

/**
 * A baseline as text: a line for each file and for each region, so that a diff reads well. Notes on
 * its {@link BaselineProvenance} follow. They begin with "file *", so that release 1.0.0, which a
 * server or another pipeline may still run, takes them for files without dead code. Notes have a
 * version of their own, and those of a later version are passed over.
 */
final class BaselineFormat {
  private static final int VERSION = 1;
  private static final String TITLE = "cobol-deadcode baseline ";
  private static final String FILE = "file ";
  private static final String END = "end";
  private static final Pattern HEADER = Pattern.compile("\uFEFF?" + TITLE + "(\\d{1,9})");
  private static final Pattern REGION = Pattern.compile("dead (.*) ([\\w,-]+)", Pattern.DOTALL);

  private static final String NOTE = FILE + "* ";
  private static final String ANALYSIS_NOTE = NOTE + "1 analysis ";
  private static final String SOURCE_NOTE = NOTE + "1 source ";
  private static final Pattern SOURCE =
      Pattern.compile(Pattern.quote(SOURCE_NOTE) + "(\\S+) (\\d{1,9}) (.+)", Pattern.DOTALL);

  private BaselineFormat() {}

  static String onOneLine(String text) {
    return text.replace('\n', ' ').replace('\r', ' ').strip();
  }

  /**
   * A baseline is written as UTF-8, but a Windows shell may save it again as UTF-16. The bytes of
   * that encoding's byte order mark never occur in UTF-8.
   */
  static String decode(byte[] bytes) {
    boolean isWide = bytes.length > 0 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
    return new String(bytes, isWide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }

  static String format(
      Map<String, List<DeadRegion>> files, @Nullable BaselineProvenance provenance) {
    StringBuilder text = new StringBuilder(TITLE + VERSION + "\n");
    files.forEach(
        (path, regions) -> {
          text.append(FILE).append(path).append('\n');
          for (DeadRegion region : regions.stream().sorted(DeadRegion.ORDER).toList()) {
            text.append("  dead ").append(region.name()).append(' ');
            text.append(String.join(",", region.content())).append('\n');
          }
        });
    if (provenance != null) {
      text.append(ANALYSIS_NOTE).append(provenance.engine()).append('\n');
      provenance
          .members()
          .forEach(
              (path, member) ->
                  text.append(
                      SOURCE_NOTE
                          + member.digest()
                          + " "
                          + member.includers()
                          + " "
                          + path
                          + "\n"));
    }
    return text.append(END).append('\n').toString();
  }

  static Baseline parse(String text, String origin) {
    List<String> lines = text.stripTrailing().lines().map(String::strip).toList();
    checkHeader(lines.isEmpty() ? "" : lines.get(0), origin);
    Map<String, List<DeadRegion>> files = new TreeMap<>();
    List<DeadRegion> regions = null;
    for (int i = 1; i < lines.size() - 1; i++) {
      String line = lines.get(i);
      Matcher region = REGION.matcher(line);
      if (line.startsWith(NOTE)) {
        regions = null;
      } else if (line.startsWith(FILE)) {
        regions = files.computeIfAbsent(line.substring(FILE.length()), path -> new ArrayList<>());
      } else if (regions != null && region.matches()) {
        regions.add(new DeadRegion(region.group(1), List.of(region.group(2).split(",", -1))));
      } else if (!line.isEmpty()) {
        boolean conflict = line.startsWith("<<<<<<<");
        throw damaged(
            origin, i + 1, conflict ? "it holds a merge conflict" : "this line makes no sense");
      }
    }
    if (!lines.get(lines.size() - 1).equals(END)) {
      throw damaged(origin, lines.size(), "its last line is not \"end\", so it may be cut short");
    }
    return new Baseline(files, provenanceIn(lines));
  }

  private static @Nullable BaselineProvenance provenanceIn(List<String> lines) {
    String engine = null;
    Map<String, MemberState> members = new TreeMap<>();
    for (String line : lines) {
      Matcher source = SOURCE.matcher(line);
      if (source.matches()) {
        members.put(
            source.group(3), new MemberState(source.group(1), Integer.parseInt(source.group(2))));
      } else if (line.startsWith(ANALYSIS_NOTE)) {
        engine = line.substring(ANALYSIS_NOTE.length());
      }
    }
    return engine == null ? null : new BaselineProvenance(engine, members);
  }

  private static void checkHeader(String line, String origin) {
    Matcher header = HEADER.matcher(line);
    if (!header.matches()) {
      throw damaged(origin, 1, "it does not begin with \"" + TITLE + VERSION + "\"");
    }
    if (Integer.parseInt(header.group(1)) > VERSION) {
      throw new UsageException(
          origin
              + ": the baseline has format "
              + header.group(1)
              + ", which is newer than this release reads."
              + " Upgrade cobol-deadcode, or write it again with --write-baseline.");
    }
  }

  private static UsageException damaged(String origin, int line, String cause) {
    return new UsageException(
        origin
            + ":"
            + line
            + ": the baseline is damaged: "
            + cause
            + ". Restore it, or write it again with --write-baseline.");
  }
}
