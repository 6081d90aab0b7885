package org.coboldeadcode.gate;

import static org.coboldeadcode.gate.BaselineFormat.onOneLine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.ScanResult;

/**
 * Which analysis made a baseline, and from which source. Release 1.0.0 recorded neither.
 *
 * @param engine see {@link EngineDigest}
 * @param members by path: all that was scanned, and the copybooks that were read from elsewhere
 */
record BaselineProvenance(String engine, Map<String, MemberState> members) {
  /**
   * A member as it was read.
   *
   * @param digest of its text, or {@link #UNSETTLED}
   * @param includers how many programs included it
   */
  record MemberState(String digest, int includers) {
    /** Stands for the digest of a member that never counts as unchanged. */
    static final String UNSETTLED = "-";

    /**
     * Whether the text is the same, and no fewer programs include it. A program that stops copying
     * a copybook may have been the last to use one of its items.
     */
    boolean isUnchangedIn(MemberState today) {
      return !digest.equals(UNSETTLED)
          && digest.equals(today.digest)
          && today.includers >= includers;
    }

    boolean hasSameTextIn(MemberState today) {
      return isUnchangedIn(new MemberState(today.digest, includers));
    }
  }

  static BaselineProvenance of(ScanResult result, Settings settings) throws IOException {
    Map<String, Integer> includers = new HashMap<>();
    for (FileResult file : result.files()) {
      includers.putIfAbsent(file.path(), 0);
      file.copybooks().forEach(copybook -> includers.merge(copybook, 1, Integer::sum));
    }
    Map<String, MemberState> members = new TreeMap<>();
    includers.forEach(
        (path, count) ->
            members.put(
                onOneLine(path),
                new MemberState(digestOf(settings.baseDirectory().resolve(path)), count)));
    return new BaselineProvenance(EngineDigest.ofThisBuild(), members);
  }

  /**
   * A copy in which these members count as changed, so that dead code in them is never put down to
   * an upgrade of the analysis.
   */
  BaselineProvenance unsettling(Set<String> paths) {
    Map<String, MemberState> next = new TreeMap<>(members);
    paths.forEach(path -> next.put(onOneLine(path), new MemberState(MemberState.UNSETTLED, 0)));
    return new BaselineProvenance(engine, next);
  }

  /** The scan has already reported a member that cannot be read. */
  private static String digestOf(Path file) {
    try {
      return ShortSha256.ofText(file);
    } catch (IOException unreadable) {
      return MemberState.UNSETTLED;
    }
  }
}
