package org.coboldeadcode.export;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What became of each issue. It is stored as {@code manifest.json} beside the patches. */
public record Manifest(
    int schema,
    String project,
    @Nullable String branch,
    @Nullable String pullRequest,
    String mode,
    List<Entry> issues) {
  static final int SCHEMA = 1;

  /**
   * One issue.
   *
   * @param line where it is in the working copy, or for a stale issue where it was analysed
   * @param patch the name of the file that holds its edit
   * @param reason why it was not simply patched
   */
  public record Entry(
      String key,
      String rule,
      String path,
      int line,
      Result outcome,
      @Nullable String patch,
      @Nullable String reason) {}

  /** What became of an issue. */
  public enum Result {
    @SerializedName("patched")
    PATCHED,
    /** Something of it stays, such as a header that unconfirmed dead code names. */
    @SerializedName("partial")
    PARTIAL,
    @SerializedName("declined")
    DECLINED,
    @SerializedName("stale")
    STALE,
    /** Its edit did not pass verification. */
    @SerializedName("failed")
    FAILED
  }

  public long count(Result outcome) {
    return issues.stream().filter(issue -> issue.outcome() == outcome).count();
  }

  /** The names of the patch files. */
  public List<String> patches() {
    return issues.stream().map(Entry::patch).filter(Objects::nonNull).distinct().toList();
  }
}
