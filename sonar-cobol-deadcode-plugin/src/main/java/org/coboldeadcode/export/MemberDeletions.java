package org.coboldeadcode.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.coboldeadcode.estate.UnusedMembers;
import org.coboldeadcode.findings.Family;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.ScanResult;
import org.coboldeadcode.fix.Outcome;
import org.coboldeadcode.fix.SparedFiles;

/**
 * The unused members that were confirmed. One is deleted only if every member that names it is
 * deleted too, since even a COPY or a static CALL that never runs needs its member at build time.
 */
final class MemberDeletions {
  private final Map<String, Set<String>> usersByMember = new TreeMap<>();
  private final Map<String, String> reasonsToKeep = new HashMap<>();
  private final List<FileResult> deleted = new ArrayList<>();

  MemberDeletions(WorkingCopy copy, List<Finding> confirmed, SparedFiles spared) {
    ScanResult scan = copy.result();
    for (Finding finding : confirmed) {
      if (asksForDeletion(finding)) {
        usersByMember.put(finding.location().path(), new TreeSet<>(UnusedMembers.usersOf(finding)));
      }
    }
    for (FileResult program : scan.files()) {
      for (String copybook : program.copybooks()) {
        Set<String> users = usersByMember.get(copybook);
        if (users != null) {
          users.add(program.path());
        }
      }
    }
    for (FileResult member : scan.files()) {
      if (usersByMember.containsKey(member.path())) {
        spared
            .reasonFor(member.path())
            .or(() -> copy.linkTo(member).map(MemberDeletions::stillNamedBy))
            .ifPresent(reason -> reasonsToKeep.put(member.path(), reason));
      }
    }
    keepWhatIsStillNamed();
    scan.files().stream().filter(member -> isDeleted(member.path())).forEach(deleted::add);
  }

  List<FileResult> members() {
    return deleted;
  }

  /** What becomes of a finding. It is empty if that depends on an edit inside the member. */
  Optional<Outcome> outcomeOf(Finding finding) {
    String path = finding.location().path();
    if (isDeleted(path)) {
      return Optional.of(
          Outcome.of(finding, Outcome.Status.FIXED, "The patch deletes the whole file."));
    }
    if (asksForDeletion(finding)) {
      String reason = Objects.requireNonNull(reasonsToKeep.get(path));
      return Optional.of(Outcome.of(finding, Outcome.Status.DECLINED, reason));
    }
    return Optional.empty();
  }

  private static String stillNamedBy(String user) {
    return user + " still names it. Clean that up first.";
  }

  private static boolean asksForDeletion(Finding finding) {
    return finding.rule().family() == Family.ESTATE && finding.fixable();
  }

  private boolean isDeleted(String path) {
    return usersByMember.containsKey(path) && !reasonsToKeep.containsKey(path);
  }

  /** A member that stays still needs the members that it names, so those stay too. */
  private void keepWhatIsStillNamed() {
    int kept;
    do {
      kept = reasonsToKeep.size();
      usersByMember.forEach(
          (member, users) ->
              users.stream()
                  .filter(user -> !isDeleted(user))
                  .findFirst()
                  .ifPresent(user -> reasonsToKeep.putIfAbsent(member, stillNamedBy(user))));
    } while (reasonsToKeep.size() > kept);
  }
}
