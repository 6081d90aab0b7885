package org.coboldeadcode.estate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.coboldeadcode.source.StoredText;

/**
 * The members that a DD statement could name as control cards, as in {@code DSN=PROD.CNTL(RUNPAY)}.
 * Jobs name few of them, so their text is read on demand and not kept.
 */
final class ControlCardLibrary {
  private final Map<String, List<Supplier<List<Card>>>> members = new HashMap<>();

  void add(String path, Supplier<StoredText> text) {
    members
        .computeIfAbsent(Names.member(path), key -> new ArrayList<>())
        .add(() -> Card.read(path, text.get()));
  }

  boolean has(String name) {
    return members.containsKey(name);
  }

  List<Card> read(String name) {
    return members.getOrDefault(name, List.of()).stream()
        .flatMap(member -> member.get().stream())
        .toList();
  }
}
