package org.coboldeadcode.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The words that an option can take, as the manual spells them. Picocli would list the enum
 * constants, in capitals.
 */
final class OptionChoices {
  private OptionChoices() {}

  /** Empty for an option that takes any text. */
  static List<String> of(OptionSpec option) {
    return option.type().isEnum()
        ? Stream.of(option.type().getEnumConstants())
            .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
            .toList()
        : List.of();
  }
}
