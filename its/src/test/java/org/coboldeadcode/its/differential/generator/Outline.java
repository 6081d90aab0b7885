package org.coboldeadcode.its.differential.generator;

import java.util.ArrayList;
import java.util.List;

/** The headers of a program in the making, chosen first so that any statement can name any. */
final class Outline {
  private static final String SHARED_NAME = "WRAP-UP";

  /** A section has no {@code section}; an {@code alterable} paragraph holds a lone GO TO. */
  record Header(int id, String name, String section, boolean isSection, boolean alterable) {}

  private final Chance chance;
  private final List<Header> headers = new ArrayList<>();

  Outline(Chance chance, boolean withAlter, boolean needsSections) {
    this.chance = chance;
    if (chance.percent(50) && !needsSections) {
      paragraphs("", chance.between(5, 12), withAlter);
      return;
    }
    for (int i = chance.between(3, 5); i > 0; i--) {
      String name = "S" + headers.size();
      headers.add(new Header(headers.size(), name, "", true, false));
      paragraphs(name, chance.between(0, 3), withAlter);
      if (chance.percent(40)) {
        headers.add(new Header(headers.size(), SHARED_NAME, name, false, false));
      }
    }
  }

  private void paragraphs(String section, int count, boolean withAlter) {
    for (int i = 0; i < count; i++) {
      int id = headers.size();
      String name = chance.oneOf("P" + id, "P" + id, "P" + id + "-STEP", "0" + id + "00");
      headers.add(new Header(id, name, section, false, withAlter && id > 1 && chance.percent(20)));
    }
  }

  /** In source order; a header's id is its index. */
  List<Header> headers() {
    return headers;
  }

  Header any() {
    return chance.among(headers);
  }

  /** The name of a procedure that needs no qualifier. */
  String anyUniqueName() {
    return chance.among(
        headers.stream().map(Header::name).filter(name -> !name.equals(SHARED_NAME)).toList());
  }

  /** A header at most {@code reach} places below another, or the last one. */
  Header below(Header header, int reach) {
    return headers.get(Math.min(header.id() + chance.between(1, reach), headers.size() - 1));
  }

  /** How a statement under {@code from} names a procedure. */
  String reference(Header target, Header from) {
    String section = from.isSection() ? from.name() : from.section();
    boolean ambiguous = target.name().equals(SHARED_NAME) && !target.section().equals(section);
    // GnuCOBOL cannot qualify a name that is all digits.
    boolean qualifiable = !target.section().isEmpty() && !target.name().startsWith("0");
    return ambiguous || (qualifiable && chance.percent(10))
        ? target.name() + chance.oneOf(" OF ", " IN ") + target.section()
        : target.name();
  }
}
