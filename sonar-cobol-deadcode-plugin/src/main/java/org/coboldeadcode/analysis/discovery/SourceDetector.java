package org.coboldeadcode.analysis.discovery;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import org.coboldeadcode.preprocess.RefusedException;
import org.coboldeadcode.preprocess.ScannedFile;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.source.SourceOptions;

/** Tells source from other files without a scan, so that no output is written over it. */
public final class SourceDetector {
  private static final Set<String> OTHER_SUFFIXES = Set.of("jcl", "prc", "proc", "bms", "csd");

  private static final Pattern PATCH_START =
      Pattern.compile("^(diff --git |--- .*\r?\n\\+\\+\\+ )", Pattern.MULTILINE);
  private static final Pattern REPORT_START =
      Pattern.compile("[^:]++:\\d+: (proven|review): .*\\[\\w+\\]$|cobol-deadcode fix report,");
  private static final int PATCH_BYTES = 4096;

  private SourceDetector() {}

  /** Whether the header of a patch stands among the file's first lines. */
  public static boolean holdsPatch(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return PATCH_START.matcher(new String(in.readNBytes(PATCH_BYTES), ISO_8859_1)).find();
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Whether an earlier scan or fix wrote it. A text report quotes source, but is none. */
  public static boolean isOwnReport(SourceFile file) {
    return file.lineCount() > 0 && REPORT_START.matcher(file.line(1)).lookingAt();
  }

  /** Whether a member is there, by its suffix or its content. Links are followed. */
  public static boolean holdsSource(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    Path real = path.toRealPath();
    if (MemberClassifier.hasCobolSuffix(real)
        || OTHER_SUFFIXES.contains(MemberClassifier.suffixOf(real))) {
      return true;
    }
    try (InputStream in = Files.newInputStream(real)) {
      SourceFile opening =
          new SourceFile(
              real, "", in.readNBytes(MemberClassifier.OPENING_BYTES), SourceOptions.AUTO);
      return !MemberClassifier.isBinary(opening)
          && (MemberClassifier.isJob(opening)
              || MemberClassifier.kindOf(ScannedFile.of(opening)) != null);
    } catch (AccessDeniedException | RefusedException unreadable) {
      return false;
    }
  }
}
