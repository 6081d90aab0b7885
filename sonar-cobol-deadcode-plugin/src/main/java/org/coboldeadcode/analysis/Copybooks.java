package org.coboldeadcode.analysis;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.coboldeadcode.filenames.FileSuffixes;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.MemberKind;
import org.coboldeadcode.preprocess.CopybookLibrary;
import org.coboldeadcode.preprocess.RefusedException;
import org.coboldeadcode.preprocess.ScannedFile;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.source.SourceFormat;
import org.coboldeadcode.source.SourceOptions;
import org.coboldeadcode.source.SourceReader;
import org.jspecify.annotations.Nullable;

/** Finds copybooks, and scans each once for all the programs that include it. */
final class Copybooks implements CopybookLibrary {
  /** A copybook that shows no format of its own is read in its includer's. */
  private record Key(Path path, SourceFormat format, int tabWidth, boolean ragged) {}

  private record Member(ScannedFile scanned, @Nullable MemberKind kind, boolean isText) {}

  private final Settings settings;
  private final SourceReader reader;
  private final CopybookIndex index;
  private final Map<Key, SoftReference<Member>> cache;
  private final boolean checksBytes;

  Copybooks(Settings settings, SourceReader reader, Members members) {
    this(
        settings,
        reader,
        new CopybookIndex(settings.copyDirectories(), members.copyCandidates(), members.links()),
        new ConcurrentHashMap<>(),
        false);
  }

  private Copybooks(
      Settings settings,
      SourceReader reader,
      CopybookIndex index,
      Map<Key, SoftReference<Member>> cache,
      boolean checksBytes) {
    this.settings = settings;
    this.reader = reader;

    this.index = index;
    this.cache = cache;
    this.checksBytes = checksBytes;
  }

  /** The same copybooks through another reader. Only those whose bytes differ are scanned again. */
  Copybooks withReader(SourceReader other) {
    return new Copybooks(settings, other, index, cache, true);
  }

  CopybookIndex index() {
    return index;
  }

  @Override
  public @Nullable ScannedFile find(Request request) {
    Path program = request.program().path();
    Path found = pathFor(request, program);
    if (found == null) {
      return null;
    }
    for (Path link : index.links().otherNames(program)) {
      Path other = pathFor(request, link);
      if (other != null && index.isNearerNamesake(other, found, link)) {
        throw new RefusedException(
            request.program().name(),
            1,
            "The file is also %s, where COPY %s means %s and not %s. Choose one with -I."
                .formatted(
                    settings.nameOf(link),
                    request.member(),
                    settings.nameOf(other),
                    settings.nameOf(found)));
      }
    }
    return load(found, request).scanned;
  }

  /** The file that a COPY means, for a program at this place. */
  private @Nullable Path pathFor(Request request, Path program) {
    for (Path path : index.candidates(request.member(), request.library(), program)) {
      boolean spelledOut =
          CopybookIndex.isExact(path, request.member()) && !Classifier.suffixOf(path).isEmpty();
      Member member = load(path, request);
      boolean fits =
          member.kind == MemberKind.PROGRAM
              ? FileSuffixes.COPYBOOKS.contains(Classifier.suffixOf(path))
                  || (request.mayBeProgram()
                      && !index.links().ownName(path).equals(request.program().path()))
              : member.kind == MemberKind.COPYBOOK
                  || (member.isText && CopybookIndex.hasUsualSuffix(path));
      if (spelledOut || fits) {
        return path;
      }
    }
    return null;
  }

  @Override
  public String searchedPlaces() {
    List<String> folders = settings.copyDirectories().stream().map(settings::nameOf).toList();
    return (folders.isEmpty() ? "" : "in " + String.join(", ", folders) + ", ")
        + "beside the program or under the scanned paths; name its folder with -I or "
        + Property.COPY_DIRECTORIES.key();
  }

  private Member load(Path name, Request request) {
    Path path = index.links().ownName(name);
    int tabWidth = request.program().columns().tabWidth();
    Key key = new Key(path, request.format(), tabWidth, request.program().isRagged());
    SoftReference<Member> known = cache.get(key);
    Member member = known == null ? null : known.get();
    if (member != null && !checksBytes) {
      return member;
    }
    SourceFile file;
    try {
      byte[] bytes = Sources.bytesOf(path, reader, settings);
      if (member != null && Arrays.equals(bytes, member.scanned.file().text().bytes())) {
        return member;
      }
      SourceOptions options =
          new SourceOptions(settings.source().format(), settings.source().encoding(), tabWidth);
      file =
          new SourceFile(path, settings.nameOf(path), bytes, options).includedIn(request.format());
    } catch (IOException e) {
      throw new RefusedException(settings.nameOf(path), 0, Members.unreadable("", e).message());
    }
    member = classify(key.ragged ? file.readRagged() : file);
    if (!checksBytes) {
      cache.put(key, new SoftReference<>(member));
    }
    return member;
  }

  /** A job or a map often shares its name with a copybook. */
  private static Member classify(SourceFile file) {
    if (Classifier.isBinary(file) || Classifier.isJob(file)) {
      return new Member(
          new ScannedFile(
              file,
              List.of(),
              List.of(Diagnostic.error(file.name(), 1, "This copybook holds no COBOL."))),
          null,
          false);
    }
    ScannedFile scanned = ScannedFile.of(file);
    return new Member(
        scanned,
        Classifier.kindOf(scanned),
        scanned.words().stream().noneMatch(word -> word.is("DFHMSD")));
  }

  /** Every copybook that a file names, at any depth, without expanding it. */
  Set<Path> namedBy(ScannedFile program) {
    Set<Path> found = new HashSet<>();
    Deque<ScannedFile> open = new ArrayDeque<>(List.of(program));
    while (!open.isEmpty()) {
      for (String name : open.pop().includedNames()) {
        for (Path path : index.candidates(name, null, program.file().path())) {
          try {
            if (found.add(index.links().ownName(path))) {
              open.add(
                  load(path, new Request(name, null, program.file(), program.file().format(), true))
                      .scanned);
            }
          } catch (RefusedException unreadable) {
            // It names nothing that could be known, and the program's own error says so.
          }
        }
      }
    }
    return found;
  }
}
