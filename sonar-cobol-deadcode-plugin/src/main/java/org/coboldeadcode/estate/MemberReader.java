package org.coboldeadcode.estate;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * Reads one kind of member that is not COBOL source. A reader sees one file and keeps no state, so
 * that its answer depends only on that file's path, bytes and encoding, and may be cached.
 */
@API(status = API.Status.INTERNAL)
@FunctionalInterface
public interface MemberReader {
  /**
   * What the member holds, or nothing if it is not of this reader's kind. Damage in a member of its
   * kind is reported among the diagnostics of the contents, and is not thrown.
   */
  Optional<MemberContents> read(MemberBytes member);

  /** Offers a member to each reader in turn, until one takes it. */
  static MemberReader firstOf(List<MemberReader> readers) {
    List<MemberReader> inOrder = List.copyOf(readers);
    return member -> {
      for (MemberReader reader : inOrder) {
        Optional<MemberContents> contents = reader.read(member);
        if (contents.isPresent()) {
          return contents;
        }
      }
      return Optional.empty();
    };
  }

  /**
   * Reads every kind of member that is text. It takes any file as text, so it must be asked last.
   */
  static MemberReader ofText() {
    return firstOf(TextMemberReader.all());
  }
}
